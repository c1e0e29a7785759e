chinese: 步氣朔
title: Terms and new moons
juan: 1
intro: The year, and its solstice.
passages:
  - id: sample.1.1
    kind: constant
    title: Year circuit
    text: <歲周>：一千四百六十一。
    en: 1461 quarters of a day.
    zh: 一年为 1461 个四分之一日。
  - id: sample.1.2
    kind: procedure
    title: The winter solstice
    text: <推天正冬至>：置積年，以歲周乘之，四而一。
    en: Set down the accumulated years, multiply by the year circuit, and divide by 4.
    zh: 取积年，乘以岁周，再除以 4。
