"""The lunar table, guantian.4.18: 28 days from apogee. Each entry is signed as it is applied to a mean value."""

from tuibu.shared.moon import Entry

# 轉定分, in hundredths of a du.
TRUE_MOTIONS = (
    *(1206, 1215, 1233, 1251, 1275, 1301, 1327),
    *(1354, 1378, 1403, 1427, 1446, 1459, 1473),
    *(1466, 1454, 1437, 1416, 1394, 1368, 1341),
    *(1315, 1290, 1264, 1243, 1225, 1213, 1206),
)

# 遲疾度 and 增減差, in hundredths of a du; 疾 is positive.
INEQUALITIES = (
    *(Entry(0, -131), Entry(-131, -122), Entry(-253, -104), Entry(-357, -86)),
    *(Entry(-443, -62), Entry(-505, -36), Entry(-541, -11, 1)),
    *(Entry(-551, 17), Entry(-534, 41), Entry(-493, 66), Entry(-427, 90)),
    *(Entry(-337, 109), Entry(-228, 122), Entry(-106, 106, 30)),
    *(Entry(30, 129), Entry(159, 117), Entry(276, 100), Entry(376, 79)),
    *(Entry(455, 57), Entry(512, 31), Entry(543, 9, -5)),
    *(Entry(547, -22), Entry(525, -47), Entry(478, -73), Entry(405, -94)),
    *(Entry(311, -112), Entry(199, -124), Entry(75, -75)),
)

# 朏朒積 and 損益率, in parts; 朒 is positive.
CORRECTIONS = (
    *(Entry(0, 1187), Entry(1187, 1089), Entry(2276, 945), Entry(3221, 765)),
    *(Entry(3986, 560), Entry(4546, 323), Entry(4869, 99, -9)),
    *(Entry(4959, -154), Entry(4805, -369), Entry(4436, -594), Entry(3842, -810)),
    *(Entry(3032, -979), Entry(2053, -1099), Entry(954, -954, -270)),
    *(Entry(-270, -1161), Entry(-1431, -1052), Entry(-2483, -900), Entry(-3383, -711)),
    *(Entry(-4094, -512), Entry(-4606, -279), Entry(-4885, -82, 45)),
    *(Entry(-4922, 198), Entry(-4724, 423), Entry(-4301, 657), Entry(-3644, 846)),
    *(Entry(-2798, 1008), Entry(-1790, 1116), Entry(-674, 674)),
)

# The eight cells that the edition corrects, by day, as the witness has them.
WITNESS_MOTIONS = {3: 1232, 13: 1457, 24: 1265, 26: 1235}
WITNESS_INEQUALITIES = {7: Entry(-541, -10, 0), 10: Entry(-493, 61)}
WITNESS_CORRECTIONS = {6: Entry(4546, 322), 27: Entry(-1116, 1116)}
