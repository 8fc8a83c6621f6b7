# The site's words in Spanish, each after its English. docs/publishing.md explains these files.

# The frame and the home page
Archival catalogue: Catálogo de archivo
Skip to the content: Saltar al contenido
Site: Sitio
Browse: Explorar
Search: Buscar
Query: Consulta
Search the catalogue: Buscar en el catálogo
"Published by {name}": "Publicado por {name}"
"Licence: {licence}": "Licencia: {licence}"
Open data: Datos abiertos
People, families and organisations, and the archives that they left.: Personas, familias e instituciones, y los archivos que dejaron.
No records have been loaded yet.: Todavía no se ha cargado ningún registro.
All collections: Todos los fondos
Questions to ask: Preguntas al catálogo
Every page is linked data too, in RiC-O and schema.org.: Cada página existe también como datos enlazados, en RiC-O y schema.org.
The page of each collection and each agent has its record as XML, and as linked data in RiC-O.: La página de cada fondo y de cada agente ofrece su registro en XML y como datos enlazados en RiC-O.
Download everything: Descargar todo
About this data set: Sobre este conjunto de datos
VoID and DCAT description: Descripción en VoID y DCAT
SPARQL endpoint: Punto de acceso SPARQL
Reconciliation service, for OpenRefine: Servicio de conciliación, para OpenRefine
Not found: Página no encontrada
That did not work: No ha funcionado
Something went wrong: Se ha producido un error
There is nothing at this address. It may have been mistyped, or its record withdrawn.: No hay nada en esta dirección. Puede estar mal escrita, o su registro puede haberse retirado.
The catalogue could not answer. Please try again in a moment.: El catálogo no ha podido responder. Vuelva a intentarlo en un momento.

# Lists and dates
"{n} results": { one: "{n} resultado", other: "{n} resultados" }
"{n} results come near.": { one: "{n} resultado se aproxima.", other: "{n} resultados se aproximan." }
"{n} entries": { one: "{n} entrada", other: "{n} entradas" }
"{n} parts": { one: "{n} elemento", other: "{n} elementos" }
"{n} more": "{n} más"
"{n} later dates": "{n} fechas posteriores"
"{first} to {last} of {total}": "{first} a {last} de {total}"
"{heading}: ": "{heading}: "
" and ": " y "
Pages: Páginas
Previous: Anterior
Next: Siguiente
First letter: Inicial
Other: Otros
All: Todo
These are only the first.: Estos son solo los primeros.
"{day} {month} {year}": "{day} de {month} de {year}"
"{month} {year}": "{month} de {year}"
"{year} BCE": "{year} a. C."
"from {date}": "desde {date}"
"until {date}": "hasta {date}"

# Search
A name, a place, any words, or a reference: Un nombre, un lugar, unas palabras o una signatura
'Capitals and accents do not matter. Put a phrase in "quotes", a - before a word that must not be there, and a * after the start of a word.': 'No importan las mayúsculas ni los acentos. Ponga una frase entre "comillas", un - delante de una palabra que no deba aparecer y un * tras el comienzo de una palabra.'
"Search for {words}": "Búsqueda de {words}"
From year: Desde el año
To year: Hasta el año
Order: Orden
Best first: Por relevancia
By title: Por título
Oldest first: Más antiguos primero
Newest first: Más recientes primero
Apply: Aplicar
Narrow the search: Acotar la búsqueda
Remove this filter: Quitar este filtro
Nothing has exactly those words.: Nada contiene exactamente esas palabras.
"Did you mean {words}?": "¿Quiso decir {words}?"
Nothing was found. Try fewer words or another spelling.: No se ha encontrado nada. Pruebe con menos palabras u otra grafía.
Nothing was found. Try without the filters.: No se ha encontrado nada. Pruebe sin los filtros.
The search needs JavaScript. Without it, you can browse the catalogue.: La búsqueda necesita JavaScript. Sin él, puede explorar el catálogo.
Access: Acceso
Type: Tipo
In: En
Creator: Productor
Creators: Productores
Subject: Materia
Subjects: Materias
Place: Lugar
Places: Lugares
Form: Tipo documental
Forms: Tipos documentales
Level: Nivel
Repository: Archivo
Repositories: Archivos
Language: Lengua
Languages: Lenguas
Heading: Encabezamiento

# Kinds of thing, levels and containers
Collection: Fondo o colección
Collections: Fondos y colecciones
Part of a collection: Parte de un fondo
Parts of collections: Partes de fondos
Person: Persona
People: Personas
Family: Familia
Families: Familias
Corporate body: Institución
Corporate bodies: Instituciones
Agent: Agente
Other agents: Otros agentes
Concept: Concepto
Thing: Tema
Record: Documento
Record set: Agrupación documental
Documentary form type: Tipo documental
Occupation type: Ocupación
Activity type: Función
Fonds: Fondo
Subfonds: Subfondo
Record group: Grupo documental
Subgroup: Subgrupo
Class: Sección
Series: Serie
Subseries: Subserie
File: Expediente
Item: Documento simple
Part: Parte
Box: Caja
Folder: Carpeta
Volume: Volumen
Reel: Rollo

# The page of a unit or an agent
On this page: En esta página
Breadcrumb: Ruta
Neighbours: Elementos contiguos
At a glance: En resumen
Contents: Contenido
Access and use: Acceso y uso
From the levels above: De los niveles superiores
"From {unit}": "Según {unit}"
How to cite: Cómo citar
Request this material: Solicitar este material
Search this collection: Buscar en este fondo
Search this part: Buscar en esta parte
The whole finding aid, to print: Todo el inventario, para imprimir
All of this part, to print: Toda esta parte, para imprimir
Online: En línea
View online: Ver en línea
Digital object: Objeto digital
Untitled: Sin título
Unnamed: Sin nombre
This material has no finding aid in the catalogue.: Este material no tiene instrumento de descripción en el catálogo.
This name has no record of its own in the catalogue.: Este nombre no tiene registro propio en el catálogo.
"This is another address of {link}.": "Esta es otra dirección de {link}."
"It is identified as {link}.": "Su identificador es {link}."
The catalogue links to this address, but says nothing about it.: El catálogo enlaza con esta dirección, pero no dice nada de ella.
Mentioned by: Mencionado por
Details: Detalles
Names: Nombres
Biography: Biografía
Context: Contexto
Custodial history: Historia archivística
Archives: Archivos
In the catalogue: En el catálogo
Creator of: Productor de
Holder of: Custodia
Subject of: Materia de
About this place: Sobre este lugar
In this form: De este tipo
Named in: Citado en
See them all in the search: Ver todos en la búsqueda
Predecessors and successors: Predecesores y sucesores
Timeline: Cronología
Life: Vida
Existence: Existencia
"Named {name}": "Con el nombre de {name}"
Relations: Relaciones
"The picture shows {shown} of {total}. All are listed below.": "El esquema muestra {shown} de {total}. La lista completa figura debajo."
"From the record of {name}": "Según el registro de {name}"
"Record of {name}": "Registro de {name}"
About this record: Sobre este registro
Its sources, rules and history: Sus fuentes, normas e historial
"{done} by {agent}": "{done} por {agent}"
Created: Creado
Revised: Revisado
Updated: Actualizado
Derived: Derivado
Changed: Modificado
Downloads: Descargas
The whole record: El registro completo
Download XML: Descargar el XML
All its statements: Todas sus declaraciones
Linked data: Datos enlazados
Permanent address: Dirección permanente

# The headings of pages.yaml
Title: Título
Reference: Signatura
Identifiers: Identificadores
Dates: Fechas
Born: Nacimiento
Died: Fallecimiento
Created by: Productor
Author: Autor
Addressee: Destinatario
Collector: Coleccionista
Publisher: Editor
Donor: Donante
Contributor: Colaborador
Held by: Custodiado por
Extent: Volumen y soporte
Found in: Unidad de instalación
Physical form: Forma física
Occupations: Ocupaciones
Functions: Funciones
Legal status: Estatuto jurídico
Type of body: Tipo de institución
Birthplace: Lugar de nacimiento
Place of death: Lugar de fallecimiento
Location: Ubicación
Scope and content: Alcance y contenido
Biography or history of the creator: Historia institucional o reseña biográfica
History: Historia
Acquisition: Forma de ingreso
Structure or genealogy: Estructura interna o genealogía
Arrangement: Organización
Description: Descripción
Mandates: Atribuciones y fuentes legales
Conditions of access: Condiciones de acceso
Conditions of use: Condiciones de uso
Technical requirements: Requisitos técnicos
Preferred citation: Cita recomendada
Accruals: Nuevos ingresos
Appraisal: Valoración, selección y eliminación
Other finding aids: Otros instrumentos de descripción
Location of originals: Localización de los originales
Alternative forms: Existencia de copias
Related material: Documentación relacionada
Separated material: Material separado
Bibliography: Bibliografía
Index: Índice
Processing information: Información sobre el tratamiento
Language note: Nota sobre la lengua
Material: Características del material
Mostly from: Fechas predominantes
Mentions: Menciona
Refers to: Remite a
Related: Relacionado
Notes: Notas
Describes: Describe
Subtitle: Subtítulo
Publication date: Fecha de publicación
Edition: Edición
Address: Dirección
Front matter: Preliminares
Maintenance status: Estado de elaboración
Publication status: Estado de publicación
Sources: Fuentes
Rules followed: Normas aplicadas
Maintenance history: Historial del registro
By: Por
From: De
To: A
Connects: Une
Characteristics: Características
See also: Véase también
Same as: Idéntico a

# What one agent is to another
Predecessor: Predecesor
Predecessors: Predecesores
Successor: Sucesor
Successors: Sucesores
Parent: Progenitor
Parents: Progenitores
Child: Hijo o hija
Children: Hijos
Spouse: Cónyuge
Spouses: Cónyuges
Sibling: Hermano o hermana
Siblings: Hermanos
Ancestor: Antepasado
Ancestors: Antepasados
Descendant: Descendiente
Descendants: Descendientes
Leader: Dirigente
Leaders: Dirigentes
Leader of: Dirige
Studied at: Estudió en
Student: Estudiante
Students: Estudiantes
Member of: Miembro de
Member: Miembro
Members: Miembros
Relative: Pariente
Relatives: Parientes
Part of: Parte de
Subdivision: Subdivisión
Subdivisions: Subdivisiones
Controlled by: Bajo el control de
In control of: Controla
Subordinate to: Depende de
Subordinate: Subordinado
Subordinates: Subordinados
Teacher: Docente
Teachers: Docentes
Employer: Empleador
Employers: Empleadores
Employee: Empleado
Employees: Empleados
Owner: Propietario
Owners: Propietarios
Owner of: Propietario de
Correspondent: Corresponsal
Correspondents: Corresponsales
Worked with: Trabajó con
Acquaintance: Conocido
Acquaintances: Conocidos
Earlier or later: Anterior o posterior
In one hierarchy: En la misma jerarquía
Associate: Asociado
Associates: Asociados

# Questions
Choose a question to see its SPARQL and its answer, or write your own. Ctrl+Enter runs the query.: Elija una pregunta para ver su SPARQL y su respuesta, o escriba la suya. Ctrl+Intro ejecuta la consulta.
SPARQL query: Consulta SPARQL
Ask: Preguntar
Run: Ejecutar
Year: Año
What is there about a subject?: ¿Qué hay sobre una materia?
What is there about a place?: ¿Qué hay sobre un lugar?
What did a creator and its predecessors make?: ¿Qué generaron un productor y sus predecesores?
What can be seen online?: ¿Qué se puede ver en línea?
Who lived, and which bodies existed, in a year?: ¿Quién vivía, y qué instituciones existían, en un año?
Who succeeded whom?: ¿Quién sucedió a quién?
Who descends from whom?: ¿Quién desciende de quién?
