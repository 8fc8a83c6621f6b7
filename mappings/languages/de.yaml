# The site's words in German, each after its English. docs/publishing.md explains these files.

# The frame and the home page
Archival catalogue: Archivkatalog
Skip to the content: Zum Inhalt springen
Site: Website
Browse: Stöbern
Search: Suchen
Query: Abfrage
Search the catalogue: Im Katalog suchen
"Published by {name}": "Herausgegeben von {name}"
"Licence: {licence}": "Lizenz: {licence}"
Open data: Offene Daten
People, families and organisations, and the archives that they left.: Personen, Familien und Körperschaften und das Archivgut, das sie hinterlassen haben.
No records have been loaded yet.: Es wurden noch keine Datensätze geladen.
All collections: Alle Bestände
Questions to ask: Fragen an den Katalog
Every page is linked data too, in RiC-O and schema.org.: Jede Seite gibt es auch als Linked Data, in RiC-O und schema.org.
The page of each collection and each agent has its record as XML, and as linked data in RiC-O.: Die Seite jedes Bestands und jedes Akteurs bietet den Datensatz als XML und als Linked Data in RiC-O an.
Download everything: Alles herunterladen
About this data set: Über diese Daten
VoID and DCAT description: Beschreibung in VoID und DCAT
SPARQL endpoint: SPARQL-Endpunkt
Reconciliation service, for OpenRefine: Abgleichdienst für OpenRefine
Not found: Nicht gefunden
That did not work: Das hat nicht geklappt
Something went wrong: Ein Fehler ist aufgetreten
There is nothing at this address. It may have been mistyped, or its record withdrawn.: Unter dieser Adresse steht nichts. Vielleicht ist sie vertippt, oder der Datensatz wurde zurückgezogen.
The catalogue could not answer. Please try again in a moment.: Der Katalog konnte nicht antworten. Bitte versuchen Sie es gleich noch einmal.

# Lists and dates
"{n} results": "{n} Treffer"
"{n} results come near.": { one: "{n} Treffer kommt dem nahe.", other: "{n} Treffer kommen dem nahe." }
"{n} entries": { one: "{n} Eintrag", other: "{n} Einträge" }
"{n} parts": { one: "{n} Einheit", other: "{n} Einheiten" }
"{n} more": "{n} weitere"
"{n} later dates": "{n} spätere Daten"
"{first} to {last} of {total}": "{first} bis {last} von {total}"
"{heading}: ": "{heading}: "
" and ": " und "
Pages: Seiten
Previous: Zurück
Next: Weiter
First letter: Anfangsbuchstabe
Other: Andere
All: Alle
These are only the first.: Dies sind nur die ersten.
"{day} {month} {year}": "{day}. {month} {year}"
"{month} {year}": "{month} {year}"
"{year} BCE": "{year} v. Chr."
"from {date}": "ab {date}"
"until {date}": "bis {date}"

# Search
A name, a place, any words, or a reference: Ein Name, ein Ort, Stichwörter oder eine Signatur
'Capitals and accents do not matter. Put a phrase in "quotes", a - before a word that must not be there, and a * after the start of a word.': 'Großschreibung und Akzente spielen keine Rolle. Setzen Sie eine Wortfolge in "Anführungszeichen", ein - vor ein Wort, das nicht vorkommen soll, und ein * hinter einen Wortanfang.'
"Search for {words}": "Suche nach {words}"
From year: Von Jahr
To year: Bis Jahr
Order: Sortierung
Best first: Nach Relevanz
By title: Nach Titel
Oldest first: Älteste zuerst
Newest first: Neueste zuerst
Apply: Anwenden
Narrow the search: Suche eingrenzen
Remove this filter: Diesen Filter entfernen
Nothing has exactly those words.: Nichts enthält genau diese Wörter.
"Did you mean {words}?": "Meinten Sie {words}?"
Nothing was found. Try fewer words or another spelling.: Nichts gefunden. Versuchen Sie weniger Wörter oder eine andere Schreibweise.
Nothing was found. Try without the filters.: Nichts gefunden. Versuchen Sie es ohne die Filter.
The search needs JavaScript. Without it, you can browse the catalogue.: Die Suche braucht JavaScript. Ohne JavaScript können Sie im Katalog stöbern.
Access: Zugang
Type: Art
In: In
Creator: Bestandsbildner
Creators: Bestandsbildner
Subject: Schlagwort
Subjects: Schlagwörter
Place: Ort
Places: Orte
Form: Archivalienart
Forms: Archivalienarten
Level: Verzeichnungsstufe
Repository: Archiv
Repositories: Archive
Language: Sprache
Languages: Sprachen
Heading: Indexbegriff

# Kinds of thing, levels and containers
Collection: Bestand
Collections: Bestände
Part of a collection: Verzeichnungseinheit
Parts of collections: Verzeichnungseinheiten
Person: Person
People: Personen
Family: Familie
Families: Familien
Corporate body: Körperschaft
Corporate bodies: Körperschaften
Agent: Akteur
Other agents: Andere Akteure
Concept: Begriff
Thing: Thema
Record: Dokument
Record set: Archivgut
Documentary form type: Archivalienart
Occupation type: Beruf
Activity type: Aufgabe
Fonds: Bestand
Subfonds: Teilbestand
Record group: Bestandsgruppe
Subgroup: Untergruppe
Class: Gliederungspunkt
Series: Serie
Subseries: Unterserie
File: Akte
Item: Einzelstück
Part: Teil
Box: Karton
Folder: Mappe
Volume: Band
Reel: Rolle

# The page of a unit or an agent
On this page: Auf dieser Seite
Breadcrumb: Pfad
Neighbours: Benachbarte Einheiten
At a glance: Auf einen Blick
Contents: Inhalt
Access and use: Zugang und Nutzung
From the levels above: Aus den höheren Ebenen
"From {unit}": "Aus {unit}"
How to cite: Zitierweise
Request this material: Dieses Archivgut bestellen
Search this collection: In diesem Bestand suchen
Search this part: In diesem Teil suchen
The whole finding aid, to print: Das ganze Findbuch zum Drucken
All of this part, to print: Dieser ganze Teil zum Drucken
Online: Online
View online: Online ansehen
Digital object: Digitales Objekt
Untitled: Ohne Titel
Unnamed: Ohne Namen
This material has no finding aid in the catalogue.: Zu diesem Archivgut hat der Katalog kein Findmittel.
This name has no record of its own in the catalogue.: Zu diesem Namen hat der Katalog keinen eigenen Datensatz.
"This is another address of {link}.": "Dies ist eine weitere Adresse von {link}."
"It is identified as {link}.": "Die Kennung ist {link}."
The catalogue links to this address, but says nothing about it.: Der Katalog verweist auf diese Adresse, sagt aber nichts über sie.
Mentioned by: Erwähnt von
Details: Einzelheiten
Names: Namen
Biography: Biografie
Context: Kontext
Custodial history: Bestandsgeschichte
Archives: Archivgut
In the catalogue: Im Katalog
Creator of: Bestandsbildner von
Holder of: Verwahrt
Subject of: Thema von
About this place: Zu diesem Ort
In this form: Von dieser Art
Named in: Genannt in
See them all in the search: Alle in der Suche ansehen
Predecessors and successors: Vorgänger und Nachfolger
Timeline: Zeitleiste
Life: Lebenszeit
Existence: Bestehen
"Named {name}": "Unter dem Namen {name}"
Relations: Beziehungen
"The picture shows {shown} of {total}. All are listed below.": "Das Bild zeigt {shown} von {total}. Alle stehen in der Liste darunter."
"From the record of {name}": "Aus dem Datensatz zu {name}"
"Record of {name}": "Datensatz zu {name}"
About this record: Über diesen Datensatz
Its sources, rules and history: Quellen, Regeln und Bearbeitung
"{done} by {agent}": "{done} von {agent}"
Created: Angelegt
Revised: Überarbeitet
Updated: Aktualisiert
Derived: Abgeleitet
Changed: Geändert
Downloads: Downloads
The whole record: Der ganze Datensatz
Download XML: XML herunterladen
All its statements: Alle Aussagen
Linked data: Linked Data
Permanent address: Dauerhafte Adresse

# The headings of pages.yaml
Title: Titel
Reference: Signatur
Identifiers: Kennungen
Dates: Laufzeit
Born: Geboren
Died: Gestorben
Created by: Provenienz
Author: Verfasser
Addressee: Empfänger
Collector: Sammler
Publisher: Herausgeber
Donor: Schenker
Contributor: Mitwirkende
Held by: Verwahrt von
Extent: Umfang
Found in: Lagerung
Physical form: Physische Form
Occupations: Berufe
Functions: Aufgaben
Legal status: Rechtsstellung
Type of body: Art der Körperschaft
Birthplace: Geburtsort
Place of death: Sterbeort
Location: Standort
Scope and content: Form und Inhalt
Biography or history of the creator: Geschichte des Bestandsbildners
History: Geschichte
Acquisition: Übernahme
Structure or genealogy: Aufbau oder Genealogie
Arrangement: Ordnung
Description: Beschreibung
Mandates: Rechtsgrundlagen
Conditions of access: Zugangsbestimmungen
Conditions of use: Nutzungsbedingungen
Technical requirements: Technische Anforderungen
Preferred citation: Empfohlene Zitierweise
Accruals: Neuzugänge
Appraisal: Bewertung und Kassation
Other finding aids: Weitere Findmittel
Location of originals: Aufbewahrungsort der Originale
Alternative forms: Kopien und Reproduktionen
Related material: Verwandtes Archivgut
Separated material: Getrennt verwahrtes Archivgut
Bibliography: Literatur
Index: Register
Processing information: Angaben zur Bearbeitung
Language note: Anmerkung zur Sprache
Material: Material
Mostly from: Überwiegend aus
Mentions: Erwähnt
Refers to: Verweist auf
Related: Verwandt
Notes: Anmerkungen
Describes: Beschreibt
Subtitle: Untertitel
Publication date: Erscheinungsdatum
Edition: Ausgabe
Address: Anschrift
Front matter: Titelei
Maintenance status: Bearbeitungsstand
Publication status: Veröffentlichungsstand
Sources: Quellen
Rules followed: Regelwerke
Maintenance history: Bearbeitungsgeschichte
By: Von
From: Von
To: Zu
Connects: Verbindet
Characteristics: Merkmale
See also: Siehe auch
Same as: Identisch mit

# What one agent is to another
Predecessor: Vorgänger
Predecessors: Vorgänger
Successor: Nachfolger
Successors: Nachfolger
Parent: Elternteil
Parents: Eltern
Child: Kind
Children: Kinder
Spouse: Ehepartner
Spouses: Ehepartner
Sibling: Bruder oder Schwester
Siblings: Geschwister
Ancestor: Vorfahr
Ancestors: Vorfahren
Descendant: Nachkomme
Descendants: Nachkommen
Leader: Leitung
Leaders: Leitung
Leader of: Leitet
Studied at: Studierte an
Student: Schüler
Students: Schüler
Member of: Mitglied von
Member: Mitglied
Members: Mitglieder
Relative: Verwandt mit
Relatives: Verwandte
Part of: Teil von
Subdivision: Untergliederung
Subdivisions: Untergliederungen
Controlled by: Unter Aufsicht von
In control of: Aufsicht über
Subordinate to: Unterstellt
Subordinate: Nachgeordnet
Subordinates: Nachgeordnete
Teacher: Lehrer
Teachers: Lehrer
Employer: Arbeitgeber
Employers: Arbeitgeber
Employee: Beschäftigt
Employees: Beschäftigte
Owner: Eigentümer
Owners: Eigentümer
Owner of: Eigentümer von
Correspondent: Briefpartner
Correspondents: Briefpartner
Worked with: Arbeitete mit
Acquaintance: Bekannt mit
Acquaintances: Bekannte
Earlier or later: Früher oder später
In one hierarchy: In derselben Hierarchie
Associate: Verbunden mit
Associates: Verbunden mit

# Questions
Choose a question to see its SPARQL and its answer, or write your own. Ctrl+Enter runs the query.: Wählen Sie eine Frage, um ihr SPARQL und die Antwort zu sehen, oder schreiben Sie eine eigene. Strg+Eingabe führt die Abfrage aus.
SPARQL query: SPARQL-Abfrage
Ask: Fragen
Run: Ausführen
Year: Jahr
What is there about a subject?: Was gibt es zu einem Thema?
What is there about a place?: Was gibt es zu einem Ort?
What did a creator and its predecessors make?: Was stammt von einem Bestandsbildner und seinen Vorgängern?
What can be seen online?: Was ist online zu sehen?
Who lived, and which bodies existed, in a year?: Wer lebte, und welche Körperschaften bestanden, in einem Jahr?
Who succeeded whom?: Wer folgte auf wen?
Who descends from whom?: Wer stammt von wem ab?
