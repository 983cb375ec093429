import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { Application, Scope, activeScope } from "@ruiby/kernel";

function scopeWithErrors() {
  const errors = [];
  return [new Scope(new Application({ onError: (error) => errors.push(error.message) })), errors];
}

test("a scope ends what it owns once, newest first, past one that throws", () => {
  const [scope, errors] = scopeWithErrors();
  const ended = [];
  scope.own(() => ended.push("first"));
  scope.own(() => {
    throw new Error("second");
  });
  const early = scope.own(() => ended.push("early"));
  scope.own(() => ended.push("last"));
  early();
  scope.end();
  scope.end();
  expect([ended, errors]).toEqual([["early", "last", "first"], ["second"]]);
});

test("what an ended scope is given ends at once, and its signal is aborted", () => {
  const [scope] = scopeWithErrors();
  const { signal } = scope;
  scope.end();
  let ended = false;
  scope.own(() => (ended = true));
  expect([ended, signal.aborted]).toEqual([true, true]);
});

test("a guarded callback keeps its scope after an await, and its rejection is reported", async () => {
  const [scope, errors] = scopeWithErrors();
  let seen;
  const running = scope.guard(async () => {
    await nextTurn();
    seen = activeScope();
    throw new Error("late");
  });
  await running.catch(() => {});
  expect(seen).toBe(scope);
  expect(errors).toEqual(["late"]);
});
