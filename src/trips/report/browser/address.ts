// The page's address holds the reader's choices, as in `#zones?zones.service=green&zones.month=2022-01`. The part before
// the question mark is the id of the element to scroll to. Each parameter starts with its scope, which is the id of the
// element that holds its control.

type Choices = Record<string, string>

/** Marks the history entries that the page has shown. The browser restores their scroll position by itself. */
const VISITED = 'visited'

const listeners = new Map<string, () => void>()
let current = parseAddress()

function parseAddress(): { anchor: string; parameters: URLSearchParams } {
  const [, anchor = '', query] = /^#?([^?]*)(.*)$/.exec(location.hash) ?? []
  return { anchor, parameters: new URLSearchParams(query) }
}

const addressOf = (anchor: string): string => `#${anchor}?${current.parameters}`.replace(/\?$/, '')

export function savedChoices(scope: string, { parameters } = current): Choices {
  const inScope = [...parameters].filter(([name]) => name.slice(0, name.lastIndexOf('.')) === scope)
  return Object.fromEntries(inScope.map(([name, value]) => [name.slice(scope.length + 1), value]))
}

/**
 * Writes choices into the address, and removes those that are undefined. `push` adds an entry to the history, so that
 * Back undoes the change.
 */
export function saveChoices(
  scope: string,
  choices: Partial<Choices>,
  { push, anchor = scope }: { push: boolean; anchor?: string },
): void {
  for (const [name, value] of Object.entries(choices)) {
    if (value === undefined) current.parameters.delete(`${scope}.${name}`)
    else current.parameters.set(`${scope}.${name}`, value)
  }
  current.anchor = anchor
  history[push ? 'pushState' : 'replaceState'](VISITED, '', addressOf(anchor))
  updateLinks()
}

/** Calls `listener` when Back, Forward or a pasted address changes the scope's choices. A scope has one listener. */
export function onChoicesChange(scope: string, listener: () => void): void {
  listeners.set(scope, listener)
}

/** Keeps the choices in the menu's links, so that following a link does not lose them. */
function updateLinks(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a')) {
    link.href = addressOf(link.dataset.section ?? '')
  }
}

/** Scrolls to an element, and moves the focus there so that the Tab key continues from it. */
export function goTo(id: string): void {
  const target = document.getElementById(id)
  target?.setAttribute('tabindex', '-1')
  target?.focus({ preventScroll: true })
  target?.scrollIntoView()
}

/** Shows the part of the page that the address names, and follows the address from then on. */
export function followAddress(): void {
  const arrive = (scroll: boolean): void => {
    updateLinks()
    if (scroll) goTo(current.anchor)
    history.replaceState(VISITED, '')
  }
  addEventListener('popstate', ({ state }) => {
    const previous = current
    current = parseAddress()
    for (const [scope, listener] of [...listeners]) {
      if (JSON.stringify(savedChoices(scope)) !== JSON.stringify(savedChoices(scope, previous))) listener()
    }
    arrive(state !== VISITED)
  })
  arrive(true)
}
