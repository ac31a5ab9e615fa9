import { expect, test } from "vitest";
import { shortcutOf } from "./shortcutOf";

/** `held` names the modifiers, and may say `mac` and `typing`. */
function press(held, key, code, keyCode) {
  const has = (word) => held.split(" ").includes(word);
  const modifiers = ["ctrl", "meta", "alt", "shift"].map((it) => [`${it}Key`, has(it)]);
  const event = { key, code, keyCode, getModifierState: has, ...Object.fromEntries(modifiers) };
  return shortcutOf(event, has("mac"), has("typing"));
}

test.each([
  ["US", "ctrl shift", "S", "KeyS", 83, "Mod+Shift+S"],
  ["US", "shift", "+", "Equal", 187, "+"],
  ["US", "shift", "ArrowUp", "ArrowUp", 38, "Shift+ArrowUp"],
  ["US", "meta", "p", "KeyP", 80, null],
  ["Russian", "ctrl typing", "ы", "KeyS", 83, "Mod+S"],
  ["Russian", "ctrl shift", "Я", "KeyZ", 90, "Mod+Shift+Z"],
  ["Russian", "", "з", "KeyP", 0, "P"],
  ["Greek", "ctrl", "σ", "KeyS", 83, "Mod+S"],
  ["Hebrew", "alt", "ב", "KeyC", 67, "Alt+C"],
  ["Hindi", "ctrl", "े", "KeyS", 83, "Mod+S"],
  ["Arabic", "", "لا", "KeyB", 66, "B"],
  ["Dvorak", "ctrl", "s", "Semicolon", 83, "Mod+S"],
  ["Dvorak", "ctrl", "o", "KeyS", 79, "Mod+O"],
  ["Dvorak", "ctrl", ";", "KeyZ", 186, "Mod+;"],
  ["Dvorak", "alt", "c", "KeyI", 67, "Alt+C"],
  ["Dvorak", "alt", "j", "KeyC", 74, "Alt+J"],
  ["Dvorak", "mac alt", "ç", "KeyI", 67, "Alt+C"],
  ["AZERTY", "ctrl", "z", "KeyW", 90, "Mod+Z"],
  ["AZERTY", "ctrl", ",", "KeyM", 188, "Mod+,"],
  ["AZERTY", "ctrl", "à", "Digit0", 48, "Mod+0"],
  ["AZERTY", "shift", "1", "Digit1", 49, "1"],
  ["AZERTY", "", "-", "Digit6", 54, "-"],
  ["Bépo", "ctrl", "à", "KeyZ", 90, "Mod+À"],
  ["Polish", "ctrl alt AltGraph typing", "ś", "KeyS", 83, null],
  ["Polish", "alt AltGraph typing", "ć", "KeyC", 67, null],
  ["Brazilian", "ctrl alt AltGraph", "/", "KeyQ", 81, "/"],
  ["US", "mac meta typing", "s", "KeyS", 83, "Mod+S"],
  ["US", "mac alt typing", "ç", "KeyC", 67, null],
  ["US", "mac alt typing", "Dead", "KeyN", 229, null],
  ["US", "mac alt", "Dead", "KeyN", 229, "Alt+N"],
  ["US", "mac alt AltGraph", "ç", "KeyC", 67, "Alt+C"],
  ["US", "mac ctrl alt typing", "ç", "KeyC", 67, "Alt+C"],
  ["US", "mac ctrl", "p", "KeyP", 80, null],
])("%s keyboard, %j with %s", (_, held, key, code, keyCode, shortcut) => {
  expect(press(held, key, code, keyCode)).toBe(shortcut);
});
