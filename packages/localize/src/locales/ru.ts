import type {Words} from '../std.js'

export const ru: Words = {
  figure: ['Рисунок', 'Рисунки'],
  table: ['Таблица', 'Таблицы'],
  listing: ['Листинг', 'Листинги'],
  equation: ['Уравнение', 'Уравнения'],
  section: ['Раздел', 'Разделы'],
  appendix: ['Приложение', 'Приложения'],
  theorem: ['Теорема', 'Теоремы'],
  lemma: ['Лемма', 'Леммы'],
  corollary: ['Следствие', 'Следствия'],
  proposition: ['Утверждение', 'Утверждения'],
  definition: ['Определение', 'Определения'],
  example: ['Пример', 'Примеры'],
  remark: ['Замечание', 'Замечания'],
  exercise: ['Упражнение', 'Упражнения'],
  proof: ['Доказательство', 'Доказательства'],
  footnotes: 'Сноски',
  'footnotes/back': 'Вернуться к ссылке {number}',
  tableofcontents: 'Содержание',
  note: 'Примечание',
  tip: 'Совет',
  important: 'Важно',
  warning: 'Предупреждение',
  error: 'Ошибка',
  caution: 'Осторожно',
  'caption/separator': '. '
}
