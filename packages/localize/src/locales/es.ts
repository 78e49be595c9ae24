import type {Words} from '../std.js'

export const es: Words = {
  figure: ['Figura', 'Figuras'],
  table: ['Tabla', 'Tablas'],
  listing: ['Listado', 'Listados'],
  equation: ['Ecuación', 'Ecuaciones'],
  section: ['Sección', 'Secciones'],
  appendix: ['Apéndice', 'Apéndices'],
  theorem: ['Teorema', 'Teoremas'],
  lemma: ['Lema', 'Lemas'],
  corollary: ['Corolario', 'Corolarios'],
  proposition: ['Proposición', 'Proposiciones'],
  definition: ['Definición', 'Definiciones'],
  example: ['Ejemplo', 'Ejemplos'],
  remark: ['Observación', 'Observaciones'],
  exercise: ['Ejercicio', 'Ejercicios'],
  proof: ['Demostración', 'Demostraciones'],
  footnotes: 'Notas al pie',
  'footnotes/back': 'Volver a la referencia {number}',
  tableofcontents: 'Índice',
  note: 'Nota',
  tip: 'Consejo',
  important: 'Importante',
  warning: 'Advertencia',
  error: 'Error',
  caution: 'Precaución'
}
