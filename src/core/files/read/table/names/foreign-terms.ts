// The terms that headers use in other languages, and their English.

/** Each English term has a pattern in lower case. Longer terms come before the terms that they contain. */
const TERMS: Record<string, string> = {
  frequency: 'frecuencia|frekans|frekv\\w*|czestotliwosc|周波数|频率|頻率|частота',
  hz: 'гц',
  khz: 'кгц',
  mhz: 'мгц',
  ghz: 'ггц',
  ohm: 'ом|オーム|欧姆',
  db: 'дб',
  temperature: 'sicaklik|sıcaklık|温度|температура',
  length: 'lange|longitud|longueur|comprimento|uzunluk|長さ|长度|длина',
  'return loss':
    'rue?ck(fluss|lauf)\\w*|reflexionsdae?mpfung|per(di)?das? (de|por) retorno|pertes? (de|en|par) retour|perdita di ritorno|(geri )?donus kayb[ıi]|リターンロス|反射損失|回波损耗|(обратные|возвратные) потери',
  'insertion loss':
    'einfue?ge\\w*|per(di)?das? (de|por) inser\\w*|pertes? d.insertion|ekleme kayb[ıi]|挿入損失|插入损耗|вносимые потери',
  swr: '(voltage )?standing.wave.ratio|stehwellen\\w*|ro[es]|tos|duran dalga oran[ıi]|(電圧)?定在波比|(电压)?驻波比?|ксвн?',
  reflection: 'riflessione|yans[ıi]ma|反射(係数|系数)?|(коэффициент )?отражения',
  impedance: 'empedans[ıi]?|scheinwiderstand|インピーダンス|阻抗|импеданса?|полное сопротивление',
  reactance: 'blindwid\\w*|reatt?an\\w*|リアクタンス|电抗|реактивное сопротивление',
  resistance: 'wirkwid\\w*|widerstand\\w*|direnc|抵抗|电阻|(активное )?сопротивление',
  admittance: 'scheinleitwert|ammettenza|アドミタンス|导纳',
  susceptance: 'blindleitwert|suszeptanz|suseptans|サセプタンス|电纳',
  conductance: '(wirk)?leitwert|konduktan[sz]|condutt?an\\w*|iletkenlik|コンダクタンス|电导',
  parallel: 'paralel[ao]?|並列|并联',
  series: 'seri[ae]?|直列|串联',
  real: 'realteil|reel(le)?|gerce[kl]|実数?部|实部',
  imaginary: 'imaginae?rteil|immaginari[ao]|sanal|虚数?部',
  magnitude: 'betrag|modul(e|o|us)|genli[kg]i?|buyuklu[kg]u?|振幅|大きさ|絶対値|幅度|幅值|模值?|модуль',
  phase: 'fase|faz[aıi]?|(phasen)?winkel|ac[ıi](s[ıi])?|位相角?|相位角?|相角|角度|фаза|угол',
  deg: 'grad(i|os)?|graus|derece|度|град',
};

// Accents and the marks on Japanese kana have been removed from a header, so they are removed from the patterns too.
const PATTERNS = Object.entries(TERMS).map(([english, terms]): [RegExp, string] => [
  new RegExp(`(?<![a-zа-яı])(?:${terms.normalize('NFD').replace(/\p{M}/gu, '')})(?![a-zа-яı])`, 'g'),
  english,
]);

/** Chinese and Japanese put no space between words. */
const UNSPACED = /[\u3040-\u9fff]+/g;

export function inEnglishTerms(name: string): string {
  const spaced = name.replace(UNSPACED, ' $& ');
  const translated = PATTERNS.reduce(
    (text, [pattern, english]) => text.replace(pattern, spaced === name ? english : ` ${english} `),
    spaced,
  );
  return spaced === name ? translated : translated.replace(/[の的]/g, ' ').trim();
}
