// Measures the charset guess on generated source files that hold one short foreign comment each.
// Usage: npm run bench:guess [-- --seed N] [--show] [--text CHARSET=FILE ...]
const fs = require('node:fs');
const { parseArgs } = require('node:util');
const chardet = require('chardet');
const iconv = require('iconv-lite');
const { decode } = require('../..');
const { percent, randomIntegers } = require('./support');

const FILES_FOR_EACH = 400;
/** Written by a language model for this script. A comment is a stretch of one of these. */
const SENTENCES = {
  'windows-1252': [
    'Vérifie que le fichier a déjà été créé avant de démarrer la tâche',
    'Größe des Puffers prüfen und ungültige Einträge löschen',
    'Función para calcular el año y el número de días según la configuración',
    'Não é possível abrir a conexão sem informação do usuário',
    'Tämä funktio päivittää käyttäjän tiedot ja lähettää viestin',
    'Kontrollera att värdet är större än noll och spara på disk',
    'Perché la priorità è più alta, l’attività parte per prima',
    'Prix en € – « à vérifier » auprès du comptable',
  ],
  'windows-1251': [
    'Проверяем, что файл уже создан, и запускаем задачу',
    'Возвращает список пользователей, отсортированный по имени',
    'Если соединение потеряно, повторить попытку через минуту',
    'Временное решение: удалить после обновления базы данных',
    'Перевірка розміру буфера та видалення старих записів',
    'Изчисляване на общата сума за текущия месец',
  ],
  gbk: [
    '检查文件是否已经存在，然后启动后台任务',
    '返回按名称排序的用户列表，最多一百条记录',
    '如果连接断开，等待一分钟后重新尝试',
    '临时方案：数据库升级以后删除这段代码',
    '初始化配置参数并计算缓冲区的大小',
  ],
  shift_jis: [
    'ファイルが存在するか確認してから処理を開始する',
    '名前の順に並べたユーザーの一覧を返します',
    '接続が切れた場合は一分後にもう一度試す',
    '暫定対応：データベース更新後に削除すること',
    '設定値を初期化してバッファの大きさを計算する',
  ],
  'euc-kr': [
    '파일이 이미 있는지 확인한 다음 작업을 시작한다',
    '이름 순서로 정렬된 사용자 목록을 반환합니다',
    '연결이 끊어지면 잠시 후에 다시 시도한다',
    '임시 코드: 데이터베이스 갱신 후 삭제할 것',
    '설정 값을 초기화하고 버퍼 크기를 계산한다',
  ],
};
const CODE = [
  'const total = items.length;',
  'if (value > limit) return null;',
  'for (i = 0; i < n; i++) sum += a[i];',
  'log("done");',
  '',
];

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    show: { type: 'boolean' },
    text: { type: 'string', multiple: true },
  },
});
const random = randomIntegers(Number(values.seed));
const pick = (list) => list[random(list.length)];

/** From 4 to 20 characters of Chinese, Japanese or Korean, or from 12 to 60 of an alphabet. */
function comment(sentences, charset) {
  const scale = charset.startsWith('windows') ? 3 : 1;
  for (;;) {
    const sentence = pick(sentences);
    const length = (4 + random(17)) * scale;
    const start = random(Math.max(1, sentence.length - length));
    const text = sentence.slice(start, start + length);
    if (/[^\0-\x7f]/.test(text) && iconv.decode(iconv.encode(text, charset), charset) === text) return text;
  }
}

function readsAs(bytes, text, read) {
  try {
    return read(bytes) === text;
  } catch {
    return false;
  }
}

const corpus = values.text
  ? Object.fromEntries(
      values.text
        .map((pair) => pair.split('='))
        .map(([charset, file]) => [charset, fs.readFileSync(file, 'utf8').split('\n')]),
    )
  : SENTENCES;
const rows = Object.entries(corpus).map(([charset, sentences]) => {
  const row = { charset, files: FILES_FOR_EACH, ours: 0, chardet: 0 };
  for (let count = 0; count < FILES_FOR_EACH; count++) {
    const lines = Array.from({ length: 20 + random(60) }, () => pick(CODE));
    const remark = comment(sentences, charset);
    const text = `${lines.with(random(lines.length), pick([`// ${remark}`, `/* ${remark} */`, `${CODE[0]} // ${remark}`])).join('\n')}\n`;
    const bytes = iconv.encode(text, charset);
    const isRight = readsAs(bytes, text, (data) => decode(data).text);
    row.ours += isRight;
    row.chardet += readsAs(bytes, text, (data) => iconv.decode(data, chardet.detect(data)));
    if (values.show && !isRight) console.log(charset, decode(bytes).encoding, remark);
  }
  return row;
});
const sum = (key) => rows.reduce((total, row) => total + row[key], 0);
rows.push({ charset: 'all', files: sum('files'), ours: sum('ours'), chardet: sum('chardet') });
console.table(
  rows.map((row) => ({ ...row, ours: percent(row.ours, row.files), chardet: percent(row.chardet, row.files) })),
);
