# The site asks for its words in English, so English needs only its singulars. docs/publishing.md explains these files.
"{n} results": { one: "{n} result", other: "{n} results" }
"{n} results come near.": { one: "{n} result comes near.", other: "{n} results come near." }
"{n} entries": { one: "{n} entry", other: "{n} entries" }
"{n} parts": { one: "{n} part", other: "{n} parts" }
