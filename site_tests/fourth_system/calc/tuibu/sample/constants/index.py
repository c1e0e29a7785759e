from tuibu.core.index import Constant

INDEX = (Constant("calendar.year_circuit", "sample.1.1", "歲周"),)
