// A component has state of its own, and becomes a word like any other.
import {
  Component,
  DynVar,
  app,
  buttoni,
  componentWord,
  computed,
  flow,
  flowi,
  frame,
  label,
  labeli,
  space,
} from "@ruiby/dsl";

class Score extends Component {
  readonly points = new DynVar(0);

  constructor(private readonly team: string) {
    super();
  }

  component(): void {
    frame(this.team, () => {
      label(this.points, { font: "bold 32" });
      flowi(() => {
        space();
        buttoni(
          "",
          { icon: "minus", name: `Take from ${this.team}`, enabled: this.points.map(Boolean) },
          () => this.points.value--,
        );
        buttoni("", { icon: "plus", name: `Add to ${this.team}` }, () => this.points.value++);
        space();
      });
    });
  }
}

const score = componentWord("score", Score);

await app({ title: "Scoreboard", width: 340, height: 190 }, () => {
  const scores: Score[] = [];
  flow(() => scores.push(score("Home"), score("Away")));
  const lead = computed(() => scores[0]!.points.value - scores[1]!.points.value);
  labeli(lead.map((by) => (by === 0 ? "A draw" : `${by > 0 ? "Home" : "Away"} leads by ${Math.abs(by)}`)));
});
