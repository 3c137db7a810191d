import { matchMaker, ServerError } from "@colyseus/core";
import { ARCADE, CLASSIC } from "../catalog/games";
import { NO_SUCH_ROOM, type Pass, ROOM_NAME, type RuleSet } from "../match/formats/protocol";
import { type Directory, seekingName } from "./directory";
import { Listing } from "./listing";
import { localRoom, type RoomOptions, type RoomRequest } from "./pong-room";
import type { RoomQuota } from "./room-quota";

/** Makes and finds rooms. It reserves nothing: a seat goes to whoever connects. */
export class Rooms {
  constructor(
    private readonly directory: Directory,
    private readonly quota: RoomQuota,
    private readonly publicAddress?: string,
  ) {}

  /** A room lives on the process that was asked for it, which is the one that counts its owner's rooms. */
  async create(request: RoomRequest, owner: string): Promise<Pass> {
    const release = this.quota.claim(owner);
    try {
      const way = { publicAddress: this.publicAddress, hasCode: request.game.code.length > 0 || undefined };
      const listing = await Listing.withNewCode(this.directory, way, request.quick);
      // Behind a function, since Colyseus copies a room's options.
      await matchMaker.handleCreateRoom(ROOM_NAME, {
        room: (): RoomOptions => ({ ...request, listing, release }),
      });
      return listing.pass;
    } catch (error) {
      release();
      throw error;
    }
  }

  async find(code: string): Promise<Pass> {
    const pass = /^\w+$/.test(code) && (localRoom(code)?.options?.listing.pass ?? (await this.directory.find(code)));
    if (!pass) throw new ServerError(410, NO_SUCH_ROOM);
    return pass;
  }

  /** The room in which someone is waiting, or else a new one to wait in. */
  async seek(rules: RuleSet, owner: string): Promise<Pass> {
    const waiting = await this.directory.find(seekingName(rules));
    if (waiting) return waiting;
    const game = rules === "arcade" ? ARCADE : CLASSIC;
    const own = await this.create({ game, quick: rules }, owner);
    const first = await this.directory.claim(seekingName(rules), own);
    if (first.secret !== own.secret) await localRoom(own.roomId)?.disconnect();
    return first;
  }
}
