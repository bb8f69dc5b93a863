// Fifty real names of each kind.

const words = (text) => text.trim().split(/\s+/);

export const EXAMPLES = {
  english:
    words(`Ashford Barnsley Bedford Bolton Bradford Brighton Burnley Cambridge Carlisle Chelmsford Chester Coventry
    Darlington Derby Doncaster Dorchester Durham Exeter Farnham Grantham Halifax Harlow Hastings Hereford Kendal Lancaster
    Lincoln Ludlow Malvern Mansfield Newbury Norwich Oakham Oldham Penrith Preston Reading Richmond Salisbury Sheffield
    Stafford Stamford Swindon Taunton Telford Wakefield Warwick Watford Whitby Windsor`),
  russian:
    words(`Абакан Азов Арзамас Барнаул Белгород Брянск Владимир Вологда Воронеж Выборг Гатчина Дмитров Елец Иваново
    Ижевск Казань Калуга Кемерово Киров Коломна Кострома Курган Курск Липецк Магадан Москва Муром Норильск Омск Орёл Пенза
    Пермь Подольск Псков Ростов Рязань Самара Саратов Серпухов Смоленск Суздаль Тамбов Тверь Тобольск Томск Тула Тюмень Углич
    Чита Ярославль`),
  kana: words(`さっぽろ はこだて あおもり もりおか せんだい あきた やまがた ふくしま うつのみや まえばし さいたま よこはま かわさき
    にいがた とやま かなざわ ふくい ながの まつもと しずおか はままつ なごや とよた おおつ きょうと おおさか さかい ひめじ わかやま
    とっとり まつえ おかやま くらしき ひろしま やまぐち とくしま たかまつ まつやま ふくおか ながさき くまもと おおいた みやざき
    かごしま かまくら たかやま おだわら あさひかわ くしろ いわき`),
  kanji:
    words(`札幌 函館 青森 盛岡 仙台 秋田 山形 福島 宇都宮 前橋 横浜 川崎 新潟 富山 金沢 福井 長野 松本 静岡 浜松 名古屋 豊田 大津 京都
    大阪 姫路 和歌山 鳥取 松江 岡山 倉敷 広島 山口 徳島 高松 松山 福岡 長崎 熊本 大分 宮崎 鹿児島 鎌倉 高山 小田原 旭川 釧路 奈良 神戸 千葉`),
  french:
    `Le Havre,Le Mans,La Rochelle,L'Aigle,L'Isle-Adam,Saint-Malo,Saint-Denis,Pont-l'Abbé,La Baule,Le Creusot,Orléans,Béziers,Nîmes,Besançon,Angoulême,Mâcon,Évreux,Sète,Chambéry,Périgueux,Marseille,Toulouse,Bordeaux,Nantes,Rennes,Reims,Toulon,Grenoble,Dijon,Angers,Limoges,Amiens,Perpignan,Rouen,Mulhouse,Nancy,Avignon,Poitiers,Calais,Colmar,Bourges,Valence,Lorient,Vannes,Chartres,Bayonne,La Ciotat,Les Lilas,L'Union,Saint-Lô`.split(
      ',',
    ),
};
