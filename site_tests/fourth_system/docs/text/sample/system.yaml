work: 試曆
work_en: A text invented for the tests
compiler: None
punctuation: transmitted
summary: A system of one chapter.
intro: It was never in use.
