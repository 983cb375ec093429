const CJK = /[\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{scx=Bopo}\uff00-\uffef]/u;
const EMOJI = /[\p{Extended_Pictographic}\p{Emoji_Presentation}]/u;

/** Says where a font with this character is to be had. */
export function sourceOf(character: string): string {
  if (CJK.test(character)) {
    return (
      "NotoSansCJK-Regular.ttc has it, in the package fonts-noto-cjk (apt), " +
      "google-noto-sans-cjk-fonts (dnf) or noto-fonts-cjk (pacman)."
    );
  }
  if (EMOJI.test(character)) {
    return (
      "Noto Color Emoji has it, in the package fonts-noto-color-emoji (apt), " +
      "google-noto-color-emoji-fonts (dnf) or noto-fonts-emoji (pacman)."
    );
  }
  return "Most scripts have one in the package fonts-noto-core (apt), google-noto-fonts-all (dnf) or noto-fonts (pacman).";
}
