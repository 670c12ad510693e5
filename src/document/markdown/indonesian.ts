import type { Language } from './words.ts';

export const indonesian: Language = {
  table: ['tabel'],
  figure: ['gambar'],
  note: ['sumber', 'catatan'],
  abstract: ['abstrak', 'intisari'],
  introduction: ['pendahuluan'],
  references: ['daftar pustaka', 'daftar rujukan', 'daftar referensi', 'referensi', 'kepustakaan'],
  published: ['dipublikasi', 'dipublikasikan', 'publikasi', 'terbit', 'diterbitkan'],
  and: ['dan'],
  prose: ['dan', 'dengan', 'dimana', 'untuk', 'yang', 'adalah', 'maka', 'jika', 'atau', 'sehingga', 'pada'],
  affiliation: ['fakultas', 'jurusan', 'prodi'],
};
