"""The lunar table, daming.5.17: 28 days from perigee. Each entry is signed as it is applied to a mean value."""

from tuibu.shared.moon import Entry

# 轉定分, in hundredths of a du.
TRUE_MOTIONS = (
    *(1468, 1457, 1442, 1422, 1399, 1373, 1347),
    *(1321, 1295, 1271, 1247, 1228, 1214, 1204),
    *(1208, 1219, 1236, 1258, 1281, 1307, 1333),
    *(1359, 1384, 1408, 1431, 1449, 1463, 1472),
)

# 遲疾度, in hundredths of a du; 疾 is positive.
INEQUALITIES = (
    *(0, 131, 251, 356, 441, 503, 539),
    *(549, 533, 491, 425, 335, 226, 103),
    *(-30, -159, -277, -378, -457, -513, -543),
    *(-547, -525, -478, -407, -313, -201, -75),
)

# 朓朒積 and 損益率, in parts; 朒 is positive.
CORRECTIONS = (
    *(Entry(0, -513), Entry(-513, -469), Entry(-982, -411), Entry(-1393, -332)),
    *(Entry(-1725, -243), Entry(-1968, -141), Entry(-2109, -43, 4)),
    *(Entry(-2148, 63), Entry(-2085, 164), Entry(-1921, 258), Entry(-1663, 352)),
    *(Entry(-1311, 427), Entry(-884, 481), Entry(-403, 403, 117)),
    *(Entry(117, 505), Entry(622, 462), Entry(1084, 395), Entry(1479, 309)),
    *(Entry(1788, 219), Entry(2007, 117), Entry(2124, 27, -11)),
    *(Entry(2140, -86), Entry(2054, -184), Entry(1870, -278), Entry(1592, -368)),
    *(Entry(1224, -438), Entry(786, -493), Entry(293, -293)),
)
