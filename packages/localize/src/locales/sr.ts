import type {Words} from '../std.js'

export const sr: Words = {
  figure: ['Слика', 'Слике'],
  table: ['Табела', 'Табеле'],
  listing: ['Листинг', 'Листинзи'],
  equation: ['Једначина', 'Једначине'],
  section: ['Одељак', 'Одељци'],
  appendix: ['Додатак', 'Додаци'],
  theorem: ['Теорема', 'Теореме'],
  lemma: ['Лема', 'Леме'],
  corollary: ['Последица', 'Последице'],
  proposition: ['Тврђење', 'Тврђења'],
  definition: ['Дефиниција', 'Дефиниције'],
  example: ['Пример', 'Примери'],
  remark: ['Напомена', 'Напомене'],
  exercise: ['Задатак', 'Задаци'],
  proof: ['Доказ', 'Докази'],
  footnotes: 'Фусноте',
  'footnotes/back': 'Назад на референцу {number}',
  tableofcontents: 'Садржај',
  note: 'Напомена',
  tip: 'Савет',
  important: 'Важно',
  warning: 'Упозорење',
  error: 'Грешка',
  caution: 'Опрез'
}
