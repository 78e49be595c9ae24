import type {Literal} from 'mdast'
import type {Marker} from '../read/list-markers.js'

export const inlineTypes = [
  'pandocAttributes',
  'pandocFormula',
  'pandocLabel',
  'pandocNote',
  'pandocRaw',
  'pandocReference',
  'pandocScript',
  'pandocTex',
  'pandocTextReference'
] as const

export const blockTypes = [
  'pandocFence',
  'pandocHtml',
  'pandocMath',
  'pandocMetadata',
  'pandocTable'
] as const

export type InlineType = (typeof inlineTypes)[number]
export type BlockType = (typeof blockTypes)[number]

/** A piece of Pandoc's syntax. It holds what was typed, and is written back as that. */
export interface Typed<Type extends InlineType | BlockType> extends Literal {
  type: Type
}

type NodesOf<Types extends InlineType | BlockType> = {[Type in Types]: Typed<Type>}

interface TypedAlt {
  /** The text between the brackets, of which `alt` keeps no markup. */
  pandocAlt?: string
  numberingSize?: {width?: string; height?: string}
}

declare module 'mdast' {
  interface PhrasingContentMap extends NodesOf<InlineType> {}
  interface BlockContentMap extends NodesOf<BlockType> {}
  interface RootContentMap extends NodesOf<InlineType | BlockType> {}
  interface Data {
    numberingAliases?: string[]
    numberingKey?: string
    numberingTerm?: string
    numberingTransparent?: boolean
  }
  interface HeadingData {
    numberingDecorative?: boolean
  }
  interface ImageData extends TypedAlt {}
  interface ImageReferenceData extends TypedAlt {}
  interface ListItemData {
    /** A marker that CommonMark lacks, such as `(a)`. */
    pandocMarker?: string
  }
  interface CodeData {
    /** What follows the opening fence, as typed, if it ends in braces. */
    pandocInfo?: string
  }
}

type TokensOf<Types extends string> = {[Type in Types]: Type}

declare module 'micromark-util-types' {
  interface TokenTypeMap extends TokensOf<InlineType | BlockType | 'pandocLine'> {}
  interface Token {
    /** A block's lines, or a code fence's info. */
    pandocValue?: string | undefined
    /** Where a table starts, if lines above its token belong to it. */
    pandocStart?: Point
    pandocMarker?: Marker | undefined
  }
  interface ContainerState {
    /** The marker of a list's first item. */
    pandocMarker?: Marker | undefined
  }
}
