import { randomBytes, randomInt } from "node:crypto";
import { matchMaker } from "@colyseus/core";
import type { Pass, RuleSet } from "../match/formats/protocol";
import { type Directory, seekingName } from "./directory";

/** No vowels, so no words; and none of the characters that are mistaken for each other. */
const CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789";
const CODE_LENGTH = 5;

export function newSecret(): string {
  return randomBytes(12).toString("hex");
}

/** One room's entries in the directory. A failure to write them is made good at the next renewal. */
export class Listing {
  static async withNewCode(
    directory: Directory,
    way: Omit<Pass, "roomId" | "secret">,
    quick: RuleSet = "versus",
  ): Promise<Listing> {
    for (;;) {
      const roomId = Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join("");
      const pass = { roomId, secret: newSecret(), ...way };
      const isFree =
        !matchMaker.getLocalRoomById(roomId) && (await directory.claim(roomId, pass)).secret === pass.secret;
      if (isFree) return new Listing(directory, seekingName(quick), pass);
    }
  }

  private constructor(
    private readonly directory: Directory,
    private readonly seeking: string,
    readonly pass: Pass,
  ) {}

  /** Resolves to true if this room is seeking, and so is another that was listed first. */
  async renew(isSeeking: boolean): Promise<boolean> {
    const { directory, pass, seeking } = this;
    const asked = [
      isSeeking ? directory.claim(seeking, pass) : directory.release(seeking, pass),
      directory.claim(pass.roomId, pass),
    ];
    const [holder] = await Promise.all(asked).catch(() => []);
    return Boolean(holder && holder.secret !== pass.secret);
  }

  withdraw(): Promise<unknown> {
    return Promise.allSettled([this.pass.roomId, this.seeking].map((name) => this.directory.release(name, this.pass)));
  }
}
