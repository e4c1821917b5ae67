import type { ServerResponse } from 'node:http';
import { ErrorCode, SvnError } from '@trunkline/domain';
import type { LimitName, Limits } from './limit-settings';
import { Turns } from './turns';

/** The place of one svn session or HTTP request among those of its user. */
export interface Seat {
  /** Before a command, and now and then during a long one. There is a promise only if it has to wait. */
  takeTurn(): Promise<void> | undefined;
  endTurn(): void;
  /** Call it once. */
  leave(): void;
}

interface Share {
  seats: number;
  readonly turns: Turns;
}

/** Bounds what each user has open and at work, over every protocol. Those who have not signed in count by address. */
export class UserLimits {
  private readonly shares = new Map<string, Share>();

  constructor(
    private readonly limits: Pick<Limits, 'userConnections' | 'userTurns'>,
    private readonly onRefusal: (limit: LimitName, client: string) => void,
  ) {}

  get waiting(): number {
    return [...this.shares.values()].reduce((sum, { turns }) => sum + turns.waiting, 0);
  }

  /** Throws if the user has no seat left. */
  seat(user: string | undefined, address: string | undefined): Seat {
    const { userConnections, userTurns } = this.limits;
    // No name has a colon.
    const key = user ?? `anonymous:${address}`;
    const share = this.shares.get(key) ?? { seats: 0, turns: new Turns(userTurns) };
    if (share.seats >= userConnections) {
      this.onRefusal('user_connections', key);
      const who = user === undefined ? 'Your address' : `'${user}'`;
      throw new SvnError(
        ErrorCode.Unavailable,
        `${who} has reached the limit of ${userConnections} connections`,
        {
          hint: 'Try again when some of them have ended.',
        },
      );
    }
    if (share.seats++ === 0) this.shares.set(key, share);
    const seat: Seat = {
      takeTurn: () => share.turns.take(seat),
      endTurn: () => share.turns.end(seat),
      leave: () => {
        seat.endTurn();
        if (--share.seats === 0) this.shares.delete(key);
      },
    };
    return seat;
  }

  /** A seat for an HTTP request, whose client may have left while it was being signed in. */
  seatUntilClosed(response: ServerResponse, user: string | undefined, address: string | undefined): Seat {
    const seat = this.seat(user, address);
    if (response.closed) seat.leave();
    else response.once('close', () => seat.leave());
    return seat;
  }
}
