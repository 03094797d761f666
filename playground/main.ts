import { addressOf, fill, panelIn, valuesOf } from './address.js'
import { alert, type Content, type Panel } from './view.js'

const PANELS: Record<string, () => Promise<Panel>> = {
  transliterate: () => import('./panels/transliterate.js'),
  spell: () => import('./panels/spell.js'),
  calendar: () => import('./panels/calendar.js'),
  date: () => import('./panels/date.js'),
  character: () => import('./panels/character.js'),
}

const forms = Array.from(document.forms)
const prepared = new Set<HTMLFormElement>()
let latest = 0

const linkTo = (form: HTMLFormElement): Element | null =>
  document.querySelector(`nav a[href^="#${form.dataset.panel}"]`)

const contentOf = async (form: HTMLFormElement): Promise<Content[]> => {
  try {
    const panel = await PANELS[form.dataset.panel ?? '']()
    if (!prepared.has(form)) await panel.prepare?.(form)
    prepared.add(form)
    return await panel.render(valuesOf(form), form)
  } catch (failure) {
    return [alert((failure as Error).message)]
  }
}

const render = async (form: HTMLFormElement): Promise<void> => {
  const turn = ++latest
  form.setAttribute('aria-busy', 'true')
  linkTo(form)?.setAttribute('href', addressOf(form))
  const content = await contentOf(form)
  // A slow download must not overwrite the result of a later keystroke.
  if (turn !== latest) return
  const { id } = document.activeElement ?? {}
  form.querySelector('.result')?.replaceChildren(...content)
  if (id) document.getElementById(id)?.focus()
  form.removeAttribute('aria-busy')
}

const open = (): void => {
  const chosen = forms.find((form) => form.dataset.panel === panelIn(location.hash)) ?? forms[0]
  for (const form of forms) {
    form.hidden = form !== chosen
    if (form.hidden) linkTo(form)?.removeAttribute('aria-current')
    else linkTo(form)?.setAttribute('aria-current', 'page')
  }
  fill(chosen, location.hash)
  void render(chosen)
}

for (const form of forms) {
  form.spellcheck = false
  form.autocapitalize = 'off'
  form.addEventListener('submit', (event) => event.preventDefault())
  form.addEventListener('input', () => {
    history.replaceState(null, '', addressOf(form))
    void render(form)
  })
}
addEventListener('hashchange', open)
open()
