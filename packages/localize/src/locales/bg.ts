import type {Words} from '../std.js'

export const bg: Words = {
  figure: ['Фигура', 'Фигури'],
  table: ['Таблица', 'Таблици'],
  listing: ['Листинг', 'Листинги'],
  equation: ['Уравнение', 'Уравнения'],
  section: ['Раздел', 'Раздели'],
  appendix: ['Приложение', 'Приложения'],
  theorem: ['Теорема', 'Теореми'],
  lemma: ['Лема', 'Леми'],
  corollary: ['Следствие', 'Следствия'],
  proposition: ['Твърдение', 'Твърдения'],
  definition: ['Определение', 'Определения'],
  example: ['Пример', 'Примери'],
  remark: ['Забележка', 'Забележки'],
  exercise: ['Упражнение', 'Упражнения'],
  proof: ['Доказателство', 'Доказателства'],
  footnotes: 'Бележки под линия',
  'footnotes/back': 'Назад към препратка {number}',
  tableofcontents: 'Съдържание',
  note: 'Бележка',
  tip: 'Съвет',
  important: 'Важно',
  warning: 'Предупреждение',
  error: 'Грешка',
  caution: 'Внимание',
  'caption/separator': '. '
}
