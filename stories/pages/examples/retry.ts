// #region retry
/** Tries again after a pause that doubles each time. */
export async function retry<Result>(work: () => Promise<Result>, pause = 100): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (pause > 1000) throw error;
    await wait(pause);
    return retry(work, pause * 2);
  }
}
// #endregion

const wait = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));
