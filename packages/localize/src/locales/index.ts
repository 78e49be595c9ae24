import type {Words} from '../std.js'
import {ar} from './ar.js'
import {bg} from './bg.js'
import {bn} from './bn.js'
import {ca} from './ca.js'
import {cs} from './cs.js'
import {cy} from './cy.js'
import {da} from './da.js'
import {de} from './de.js'
import {el} from './el.js'
import {en} from './en.js'
import {eo} from './eo.js'
import {es} from './es.js'
import {et} from './et.js'
import {eu} from './eu.js'
import {fa} from './fa.js'
import {fi} from './fi.js'
import {fr} from './fr.js'
import {gl} from './gl.js'
import {he} from './he.js'
import {hi} from './hi.js'
import {hr} from './hr.js'
import {hu} from './hu.js'
import {id} from './id.js'
import {is} from './is.js'
import {it} from './it.js'
import {ja} from './ja.js'
import {ka} from './ka.js'
import {ko} from './ko.js'
import {lt} from './lt.js'
import {lv} from './lv.js'
import {ms} from './ms.js'
import {nb} from './nb.js'
import {nl} from './nl.js'
import {nn} from './nn.js'
import {pl} from './pl.js'
import {pt} from './pt.js'
import {ptPT} from './pt-PT.js'
import {ro} from './ro.js'
import {ru} from './ru.js'
import {si} from './si.js'
import {sk} from './sk.js'
import {sl} from './sl.js'
import {sq} from './sq.js'
import {sr} from './sr.js'
import {srLatn} from './sr-Latn.js'
import {sv} from './sv.js'
import {th} from './th.js'
import {tr} from './tr.js'
import {uk} from './uk.js'
import {vi} from './vi.js'
import {zh} from './zh.js'
import {zhHant} from './zh-Hant.js'

/** The built-in locales, by tag. The translations are model-written. */
export const locales: Record<string, Words> = {
  ar,
  bg,
  bn,
  ca,
  cs,
  cy,
  da,
  de,
  el,
  en,
  eo,
  es,
  et,
  eu,
  fa,
  fi,
  fr,
  gl,
  he,
  hi,
  hr,
  hu,
  id,
  is,
  it,
  ja,
  ka,
  ko,
  lt,
  lv,
  ms,
  nb,
  nl,
  nn,
  pl,
  pt,
  'pt-PT': ptPT,
  ro,
  ru,
  si,
  sk,
  sl,
  sq,
  sr,
  'sr-Latn': srLatn,
  sv,
  th,
  tr,
  uk,
  vi,
  zh,
  'zh-Hant': zhHant,
  no: nb
}
