import type {Words} from '../std.js'

export const vi: Words = {
  figure: 'Hình',
  table: 'Bảng',
  listing: 'Đoạn mã',
  equation: 'Phương trình',
  section: 'Mục',
  appendix: 'Phụ lục',
  theorem: 'Định lý',
  lemma: 'Bổ đề',
  corollary: 'Hệ quả',
  proposition: 'Mệnh đề',
  definition: 'Định nghĩa',
  example: 'Ví dụ',
  remark: 'Nhận xét',
  exercise: 'Bài tập',
  proof: 'Chứng minh',
  footnotes: 'Chú thích',
  'footnotes/back': 'Quay lại tham chiếu {number}',
  tableofcontents: 'Mục lục',
  note: 'Ghi chú',
  tip: 'Mẹo',
  important: 'Quan trọng',
  warning: 'Cảnh báo',
  error: 'Lỗi',
  caution: 'Thận trọng'
}
