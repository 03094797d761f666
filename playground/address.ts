// A form as the URL's fragment, `#panel?field=value`, which is never sent to a server.
import type { Values } from './view.js'

const fieldsOf = (form: HTMLFormElement): NodeListOf<HTMLInputElement> => form.querySelectorAll('[name]')

export const valuesOf = (form: HTMLFormElement): Values =>
  Object.fromEntries(Array.from(new FormData(form), ([name, value]) => [name, String(value)]))

export const addressOf = (form: HTMLFormElement): string =>
  `#${form.dataset.panel}?${new URLSearchParams(valuesOf(form))}`

export const panelIn = (address: string): string => address.slice(1).split('?')[0]

/** A field that the address leaves out gets its default. */
export const fill = (form: HTMLFormElement, address: string): void => {
  const values = new URLSearchParams(address.slice(`#${panelIn(address)}`.length))
  form.reset()
  for (const field of fieldsOf(form)) {
    const value = values.get(field.name)
    if (value === null) continue
    if (field.type === 'radio' || field.type === 'checkbox') field.checked ||= field.value === value
    else field.value = value
  }
}
