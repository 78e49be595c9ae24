import type {Words} from '../std.js'

export const pt: Words = {
  figure: ['Figura', 'Figuras'],
  table: ['Tabela', 'Tabelas'],
  listing: ['Listagem', 'Listagens'],
  equation: ['Equação', 'Equações'],
  section: ['Seção', 'Seções'],
  appendix: ['Apêndice', 'Apêndices'],
  theorem: ['Teorema', 'Teoremas'],
  lemma: ['Lema', 'Lemas'],
  corollary: ['Corolário', 'Corolários'],
  proposition: ['Proposição', 'Proposições'],
  definition: ['Definição', 'Definições'],
  example: ['Exemplo', 'Exemplos'],
  remark: ['Observação', 'Observações'],
  exercise: ['Exercício', 'Exercícios'],
  proof: ['Demonstração', 'Demonstrações'],
  footnotes: 'Notas de rodapé',
  'footnotes/back': 'Voltar à referência {number}',
  tableofcontents: 'Sumário',
  note: 'Nota',
  tip: 'Dica',
  important: 'Importante',
  warning: 'Aviso',
  error: 'Erro',
  caution: 'Cuidado'
}
