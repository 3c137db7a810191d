import { randomInt } from "node:crypto";
import { matchMaker } from "@colyseus/core";

/** No vowels, so no words; and none of the characters that are mistaken for each other. */
const CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789";
const CODE_LENGTH = 5;

export async function unusedCode(): Promise<string> {
  for (;;) {
    const code = Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join("");
    if (!(await matchMaker.driver.has(code))) return code;
  }
}
