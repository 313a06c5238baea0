/** TLC publishes every month, so a page that is older than this has missed one. */
const QUIET_DAYS = 45

/** A schedule that has stopped says nothing by itself, so the page tells its own age. */
export function showSilence(now: number): void {
  const time = document.querySelector<HTMLTimeElement>('.last-run time')
  const days = Math.floor((now - Date.parse(time?.dateTime ?? '')) / 86_400_000)
  if (days >= 2)
    time?.after(`, ${days} days ago`, days > QUIET_DAYS ? '. If it has a schedule, that may have stopped.' : '')
  if (days > QUIET_DAYS) time?.parentElement?.classList.add('silent')
}
