import { readFileSync } from 'node:fs'
import type { Output } from '../../build/output.js'
import { CLDR, TZDATA, UCD } from '../../sources/pinned.js'

const stated = (file: string, pattern: RegExp): string => {
  const version = pattern.exec(readFileSync(file, 'utf8'))?.[1]
  if (version === undefined) throw new Error(`${file} does not state its version`)
  return version
}

export default (output: Output): void =>
  output.table('versions', {
    UNICODE_VERSION: ['string', stated(`${UCD}/package.json`, /"version": "(\d+\.\d+)/)],
    CLDR_VERSION: ['string', stated(`${CLDR}/dtd/ldml.dtd`, /cldrVersion CDATA #FIXED "([\d.]+)"/)],
    TZDATA_VERSION: ['string', stated(TZDATA, /^# version (\w+)/)],
  })
