const ADVICE = `A match that an earlier release recorded no longer plays the same.
- If you have changed a rule on purpose, in a fork, that is to be expected. Delete this suite: git rm -r test/released
- If your players' replays and saved matches must go on working, put the change in a new feature, which old matches don't have.
docs/change-plain-pong.md has both ways.`;

/** Runs a test of released matches, and says what to do if it fails. */
export async function withAdvice(check: () => unknown) {
  try {
    await check();
  } catch (cause) {
    throw new Error(`${ADVICE}\n\n${cause.message}`, { cause });
  }
}
