"""The lists of 步氣朔: the seasonal signs, the twelve officers and the numbers of the matched sounds."""

# 氣候, in English, by term from the winter solstice. The passage has the Chinese.
SEASONAL_SIGNS = (
    ("earthworms knot", "elaphures shed their antlers", "springs stir"),
    ("wild geese turn north", "magpies begin to nest", "pheasants call"),
    ("hens brood", "birds of prey are fierce and swift", "lakes freeze to the depths"),
    ("the east wind thaws the ice", "hibernating creatures begin to stir", "fish rise to the ice"),
    ("otters offer up fish", "migrant geese go north", "plants bud"),
    ("peach trees begin to flower", "orioles sing", "hawks turn into doves"),
    ("swallows arrive", "thunder is heard", "lightning begins"),
    ("paulownias begin to flower", "field mice turn into quails", "rainbows first appear"),
    ("duckweed begins to grow", "cooing doves preen their wings", "hoopoes alight on the mulberries"),
    ("frogs croak", "earthworms come out", "snake gourds sprout"),
    ("sow thistles flower", "delicate herbs die", "wheat comes to harvest"),
    ("mantises hatch", "shrikes begin to call", "blackbirds fall silent"),
    ("deer shed their antlers", "cicadas begin to sing", "the midsummer herb sprouts"),
    ("warm winds arrive", "crickets live in the walls", "hawks begin to seize prey"),
    ("rotting grass turns into fireflies", "the soil is damp and the air sultry", "heavy rains come at times"),
    ("cool winds arrive", "white dew falls", "autumn cicadas sing"),
    ("hawks offer up birds", "heaven and earth turn stern", "grain ripens"),
    ("wild geese come", "swallows leave", "birds lay up food"),
    ("thunder begins to cease", "hibernating creatures seal their doors", "waters begin to dry up"),
    ("wild geese come as guests", "sparrows enter the sea and become clams", "chrysanthemums bear yellow flowers"),
    ("dholes offer up beasts", "leaves yellow and fall", "hibernating creatures all lie low"),
    ("water begins to freeze", "the ground begins to freeze", "pheasants enter the sea and become great clams"),
    ("rainbows hide from sight", "heaven's breath rises and earth's sinks", "all is shut, and winter comes"),
    ("the dawn-calling bird is silent", "tigers begin to mate", "irises put out shoots"),
)

OFFICERS = (
    *(("建", "Establish"), ("除", "Remove"), ("滿", "Full"), ("平", "Level"), ("定", "Settle"), ("執", "Hold")),
    *(("破", "Break"), ("危", "Danger"), ("成", "Complete"), ("收", "Gather"), ("開", "Open"), ("閉", "Close")),
)

# 納音. The numbers repeat after five stems and after six branches.
STEM_NUMBERS = (9, 8, 7, 6, 5)
BRANCH_NUMBERS = (9, 8, 7, 6, 5, 4)
AGENTS = ("水", "火", "木", "金", "土")  # in the order of their generating numbers, 1 to 5
GENERATES = {"水": "木", "木": "火", "火": "土", "土": "金", "金": "水"}
