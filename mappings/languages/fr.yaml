# The site's words in French, each after its English. docs/publishing.md explains these files.

# The frame and the home page
Archival catalogue: Catalogue d’archives
Skip to the content: Aller au contenu
Site: Site
Browse: Parcourir
Search: Rechercher
Query: Requête
Search the catalogue: Chercher dans le catalogue
"Published by {name}": "Publié par {name}"
"Licence: {licence}": "Licence : {licence}"
Open data: Données ouvertes
People, families and organisations, and the archives that they left.: Des personnes, des familles, des organismes, et les archives qu’ils ont laissées.
No records have been loaded yet.: Aucune notice n’a encore été chargée.
All collections: Tous les fonds
Questions to ask: Questions à poser
Every page is linked data too, in RiC-O and schema.org.: Chaque page existe aussi en données liées, en RiC-O et schema.org.
The page of each collection and each agent has its record as XML, and as linked data in RiC-O.: La page de chaque fonds et de chaque agent propose sa notice en XML et en données liées RiC-O.
Download everything: Tout télécharger
About this data set: À propos de ce jeu de données
VoID and DCAT description: Description VoID et DCAT
SPARQL endpoint: Point d’accès SPARQL
Reconciliation service, for OpenRefine: Service de réconciliation, pour OpenRefine
Not found: Page introuvable
That did not work: Cela n’a pas fonctionné
Something went wrong: Une erreur est survenue
There is nothing at this address. It may have been mistyped, or its record withdrawn.: Il n’y a rien à cette adresse. Elle est peut-être mal saisie, ou sa notice a été retirée.
The catalogue could not answer. Please try again in a moment.: Le catalogue n’a pas pu répondre. Veuillez réessayer dans un instant.

# Lists and dates
"{n} results": { one: "{n} résultat", other: "{n} résultats" }
"{n} results come near.": { one: "{n} résultat s’en approche.", other: "{n} résultats s’en approchent." }
"{n} entries": { one: "{n} entrée", other: "{n} entrées" }
"{n} parts": { one: "{n} élément", other: "{n} éléments" }
"{n} more": "{n} de plus"
"{n} later dates": "{n} dates ultérieures"
"{first} to {last} of {total}": "{first} à {last} sur {total}"
"{heading}: ": "{heading} : "
" and ": " et "
Pages: Pages
Previous: Précédent
Next: Suivant
First letter: Initiale
Other: Autres
All: Tout
These are only the first.: Ce ne sont que les premiers.
"{day} {month} {year}": "{day} {month} {year}"
"{month} {year}": "{month} {year}"
"{year} BCE": "{year} av. J.-C."
"from {date}": "depuis {date}"
"until {date}": "jusqu’à {date}"

# Search
A name, a place, any words, or a reference: Un nom, un lieu, des mots ou une cote
'Capitals and accents do not matter. Put a phrase in "quotes", a - before a word that must not be there, and a * after the start of a word.': 'Majuscules et accents sont indifférents. Mettez une expression entre "guillemets", un - devant un mot à exclure et un * après le début d’un mot.'
"Search for {words}": "Recherche de {words}"
From year: De l’année
To year: À l’année
Order: Tri
Best first: Par pertinence
By title: Par titre
Oldest first: Du plus ancien
Newest first: Du plus récent
Apply: Appliquer
Narrow the search: Affiner la recherche
Remove this filter: Retirer ce filtre
Nothing has exactly those words.: Rien ne contient exactement ces mots.
"Did you mean {words}?": "Vouliez-vous dire {words} ?"
Nothing was found. Try fewer words or another spelling.: Aucun résultat. Essayez avec moins de mots ou une autre orthographe.
Nothing was found. Try without the filters.: Aucun résultat. Essayez sans les filtres.
The search needs JavaScript. Without it, you can browse the catalogue.: La recherche nécessite JavaScript. Sans lui, vous pouvez parcourir le catalogue.
Access: Accès
Type: Type
In: Dans
Creator: Producteur
Creators: Producteurs
Subject: Sujet
Subjects: Sujets
Place: Lieu
Places: Lieux
Form: Type de document
Forms: Types de documents
Level: Niveau
Repository: Lieu de conservation
Repositories: Lieux de conservation
Language: Langue
Languages: Langues
Heading: Vedette

# Kinds of thing, levels and containers
Collection: Fonds ou collection
Collections: Fonds et collections
Part of a collection: Élément d’un fonds
Parts of collections: Éléments de fonds
Person: Personne
People: Personnes
Family: Famille
Families: Familles
Corporate body: Collectivité
Corporate bodies: Collectivités
Agent: Agent
Other agents: Autres agents
Concept: Sujet
Thing: Sujet
Record: Document
Record set: Ensemble de documents
Documentary form type: Type de document
Occupation type: Profession
Activity type: Fonction
Fonds: Fonds
Subfonds: Sous-fonds
Record group: Groupe de documents
Subgroup: Sous-groupe de documents
Class: Rubrique
Series: Série
Subseries: Sous-série
File: Dossier
Item: Pièce
Part: Partie
Box: Boîte
Folder: Chemise
Volume: Volume
Reel: Bobine

# The page of a unit or an agent
On this page: Sur cette page
Breadcrumb: Fil d’Ariane
Neighbours: Éléments voisins
At a glance: En bref
Contents: Contenu
Access and use: Accès et utilisation
From the levels above: Des niveaux supérieurs
"From {unit}": "D’après {unit}"
How to cite: Pour citer
Request this material: Demander ce document
Search this collection: Chercher dans ce fonds
Search this part: Chercher dans cette partie
The whole finding aid, to print: Tout l’inventaire, à imprimer
All of this part, to print: Toute cette partie, à imprimer
Online: En ligne
View online: Consulter en ligne
Digital object: Objet numérique
Untitled: Sans titre
Unnamed: Sans nom
This material has no finding aid in the catalogue.: Ces documents n’ont pas d’instrument de recherche dans le catalogue.
This name has no record of its own in the catalogue.: Ce nom n’a pas de notice dans le catalogue.
"This is another address of {link}.": "C’est une autre adresse de {link}."
"It is identified as {link}.": "Son identifiant est {link}."
The catalogue links to this address, but says nothing about it.: Le catalogue renvoie à cette adresse, mais n’en dit rien.
Mentioned by: Mentionné par
Details: Détails
Names: Noms
Biography: Biographie
Context: Contexte
Custodial history: Historique de la conservation
Archives: Archives
In the catalogue: Dans le catalogue
Creator of: Producteur de
Holder of: Conserve
Subject of: Sujet de
About this place: Sur ce lieu
In this form: De ce type
Named in: Cité dans
See them all in the search: Tout voir dans la recherche
Predecessors and successors: Prédécesseurs et successeurs
Timeline: Chronologie
Life: Vie
Existence: Existence
"Named {name}": "Sous le nom de {name}"
Relations: Relations
"The picture shows {shown} of {total}. All are listed below.": "Le schéma en montre {shown} sur {total}. La liste complète suit."
"From the record of {name}": "D’après la notice de {name}"
"Record of {name}": "Notice de {name}"
About this record: À propos de cette notice
Its sources, rules and history: Ses sources, ses règles et son historique
"{done} by {agent}": "{done} par {agent}"
Created: Création
Revised: Révision
Updated: Mise à jour
Derived: Dérivation
Changed: Modification
Downloads: Téléchargements
The whole record: La notice complète
Download XML: Télécharger le XML
All its statements: Tous ses triplets
Linked data: Données liées
Permanent address: Adresse permanente

# The headings of pages.yaml
Title: Titre
Reference: Cote
Identifiers: Identifiants
Dates: Dates
Born: Naissance
Died: Décès
Created by: Producteur
Author: Auteur
Addressee: Destinataire
Collector: Collectionneur
Publisher: Éditeur
Donor: Donateur
Contributor: Contributeur
Held by: Conservé par
Extent: Importance matérielle
Found in: Conditionnement
Physical form: Support
Occupations: Professions
Functions: Fonctions
Legal status: Statut juridique
Type of body: Type de collectivité
Birthplace: Lieu de naissance
Place of death: Lieu de décès
Location: Localisation
Scope and content: Présentation du contenu
Biography or history of the creator: Biographie ou histoire du producteur
History: Histoire
Acquisition: Modalités d’entrée
Structure or genealogy: Organisation interne ou généalogie
Arrangement: Mode de classement
Description: Description
Mandates: Textes de référence
Conditions of access: Conditions d’accès
Conditions of use: Conditions d’utilisation
Technical requirements: Contraintes techniques
Preferred citation: Mention conseillée
Accruals: Accroissements
Appraisal: Évaluation, tris et éliminations
Other finding aids: Autres instruments de recherche
Location of originals: Localisation des originaux
Alternative forms: Documents de substitution
Related material: Sources complémentaires
Separated material: Documents séparés
Bibliography: Bibliographie
Index: Index
Processing information: Informations sur le traitement
Language note: Note sur la langue
Material: Particularités matérielles
Mostly from: Dates principales
Mentions: Mentionne
Refers to: Renvoie à
Related: En relation
Notes: Notes
Describes: Décrit
Subtitle: Sous-titre
Publication date: Date de publication
Edition: Édition
Address: Adresse
Front matter: Préliminaires
Maintenance status: État de la notice
Publication status: État de publication
Sources: Sources
Rules followed: Règles suivies
Maintenance history: Historique de la notice
By: Par
From: De
To: Vers
Connects: Relie
Characteristics: Caractéristiques
See also: Voir aussi
Same as: Identique à

# What one agent is to another
Predecessor: Prédécesseur
Predecessors: Prédécesseurs
Successor: Successeur
Successors: Successeurs
Parent: Parent
Parents: Parents
Child: Enfant
Children: Enfants
Spouse: Conjoint
Spouses: Conjoints
Sibling: Frère ou sœur
Siblings: Frères et sœurs
Ancestor: Ancêtre
Ancestors: Ancêtres
Descendant: Descendant
Descendants: Descendants
Leader: Dirigeant
Leaders: Dirigeants
Leader of: Dirige
Studied at: A étudié à
Student: Élève
Students: Élèves
Member of: Membre de
Member: Membre
Members: Membres
Relative: Apparenté
Relatives: Apparentés
Part of: Fait partie de
Subdivision: Subdivision
Subdivisions: Subdivisions
Controlled by: Sous le contrôle de
In control of: Contrôle
Subordinate to: Dépend de
Subordinate: Subordonné
Subordinates: Subordonnés
Teacher: Enseignant
Teachers: Enseignants
Employer: Employeur
Employers: Employeurs
Employee: Employé
Employees: Employés
Owner: Propriétaire
Owners: Propriétaires
Owner of: Propriétaire de
Correspondent: Correspondant
Correspondents: Correspondants
Worked with: A travaillé avec
Acquaintance: Connaissance
Acquaintances: Connaissances
Earlier or later: Antérieur ou postérieur
In one hierarchy: Dans la même hiérarchie
Associate: Associé
Associates: Associés

# Questions
Choose a question to see its SPARQL and its answer, or write your own. Ctrl+Enter runs the query.: Choisissez une question pour voir son SPARQL et sa réponse, ou écrivez la vôtre. Ctrl+Entrée lance la requête.
SPARQL query: Requête SPARQL
Ask: Demander
Run: Lancer
Year: Année
What is there about a subject?: Qu’y a-t-il sur un sujet ?
What is there about a place?: Qu’y a-t-il sur un lieu ?
What did a creator and its predecessors make?: Qu’ont produit un producteur et ses prédécesseurs ?
What can be seen online?: Que peut-on consulter en ligne ?
Who lived, and which bodies existed, in a year?: Qui vivait, et quelles collectivités existaient, une année donnée ?
Who succeeded whom?: Qui a succédé à qui ?
Who descends from whom?: Qui descend de qui ?
