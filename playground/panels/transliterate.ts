import type { IcuError } from 'icu-ts/IcuError'
import * as T from 'icu-ts/Transliterator'
import { loadTransformIds, loadTransliterator, loadTransliteratorFromRules } from 'icu-ts/web'
import { alert, element, isolated, orFail, output, type Panel, row, suggest, table, WEB } from '../view.js'

/** The output is always whole; only its first pieces are explained. */
const MOST_EXPLAINED = 300

export const prepare: Panel['prepare'] = async (form) => suggest(form, orFail(await loadTransformIds(WEB)()))

/** Marks the rules from the place of an error to the end of its statement or line. */
const markRules = (form: HTMLFormElement, rules: string, error?: IcuError): void => {
  const start = error?._tag === 'InvalidSyntax' ? error.offset : undefined
  const [faulty = ''] = start === undefined ? [] : (/^[^;\n]*;?/.exec(rules.slice(start)) ?? [])
  const parts =
    start === undefined
      ? [rules]
      : [rules.slice(0, start), element('mark', {}, faulty || ' '), rules.slice(start + faulty.length)]
  form.querySelector('.editor pre')?.replaceChildren(...parts, '\n')
  form.querySelector('#rules')?.setAttribute('aria-invalid', String(error !== undefined))
}

const reasonFor = ({ step, rule, from, to }: T.Edit): HTMLElement => {
  const place = [step, rule?.line === undefined ? '' : `line ${rule.line}`].filter(Boolean).join(', ')
  // Each run of letters keeps its own direction, so that a rule on Arabic still reads from left to right.
  const words = (rule?.text ?? `${from} → ${to}`).split(/(\s+)/).map(isolated)
  return element('li', {}, element('code', {}, ...words), element('small', {}, place))
}

const touches = (piece: T.Span, edit: T.Span): boolean =>
  edit.start === piece.start || (edit.start < piece.end && edit.end > piece.start)

const highlightTogether = (...partners: HTMLElement[]): void => {
  for (const partner of partners) {
    partner.addEventListener('pointerenter', () => partners.forEach((each) => each.classList.add('current')))
    partner.addEventListener('pointerleave', () =>
      partners.forEach((each) => each.classList.remove('current')),
    )
  }
}

const explained = (t: T.Transliterator, text: string): HTMLElement[] => {
  const [alignment, { edits }] = [T.align(t)(text), T.explain(t)(text)]
  const pieces = alignment.pieces.slice(0, MOST_EXPLAINED)
  const rows: HTMLElement[] = []
  const spans = pieces.map((piece) => {
    const from = text.slice(piece.input.start, piece.input.end)
    const to = alignment.output.slice(piece.output.start, piece.output.end)
    const reasons = edits.filter((edit) => touches(piece.input, edit.input)).map(reasonFor)
    const span = element('span', {}, to)
    if (reasons.length > 0) {
      const line = row([isolated(from), isolated(to), element('ul', {}, ...reasons)])
      highlightTogether(span, line)
      rows.push(line)
    }
    return span
  })
  const rest = alignment.output.slice(pieces.at(-1)?.output.end ?? 0)
  const note =
    rest === '' ? [] : [element('small', {}, `Only the first ${MOST_EXPLAINED} spans are explained.`)]
  return [output(...spans, rest), table(['From', 'To', 'By'], rows), ...note]
}

export const render: Panel['render'] = async ({ source, id, rules, reverse, text }, form) => {
  const options = { ...WEB, direction: reverse ? 'reverse' : 'forward' } as const
  const fromRules = source === 'rules'
  const loaded = await (
    fromRules ? loadTransliteratorFromRules(rules, options) : loadTransliterator(id, options)
  )()
  markRules(form, rules, fromRules && loaded._tag === 'Left' ? loaded.left : undefined)
  const t = orFail(loaded)
  const checked = T.transliterateChecked(t)(text)
  return checked._tag === 'Left' ? [alert(checked.left.message)] : explained(t, text)
}
