"""What a column's header says about it, in the languages that platforms are commonly set to."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from enum import Enum
from functools import lru_cache

from exgen.course.tables.reading import Table


class Role(Enum):
    """Each value is the pattern of its headers, without case, accents, spaces or punctuation."""

    INSTITUTION_ID = (
        "idnumber|idnummer|sisuserid|sisid|(student|candidate|matriculation|matric|registration|reg|roll)(id|number|no|nr|nummer)"
        "|matrikel(nummer|nr)?|matrnr|matricola|matricule?|matricula|numerodidentification|numerodeid|codiceidentificativo"
        "|numerodeidentificacao|numeroetudiant|numerid|idnumero|tunnistenumero|personnummer|学号|學號|학번"
    )
    ID = "id|userid|identifier|kennung|sheet|sheetid"
    LOGIN = (
        "sisloginid|login|loginid|username|user|netid|anmeldename|benutzername|nomdutilisateur|nombredeusuario"
        "|gebruikersnaam|anvandarnamn|nomeutente|kayttajatunnus"
    )
    EMAIL = (
        "(e?mail|epost)(address|adresse|adres|adress)?|adressede?courriel|courriel"
        "|direcciondecorreo|correo(electronico)?"
    )
    FIRST_NAME = (
        "(first|given)names?|forename|first|vorname|prenom|voornaam|fornamn|fornavn|etunimi|imie|имя|名"
    )
    LAST_NAME = (
        "(last|family)name|surname|last|nachname|familienname|nomdefamille|apellidos?|cognome|sobrenome|apelido"
        "|achternaam|efternamn|etternavn|efternavn|sukunimi|nazwisko|фамилия|姓"
    )
    NAME = (
        "(full|student|display)?name|nom|nomcomplet|nombre(completo)?|nome(completo)?"
        "|naam|namn|navn|nimi|vollstandigername|姓名"
    )
    STUDENT = "student|studentin|etudiant|estudiante|alumno|studente"
    STARTED = (
        "started(on)?|starttime|begonnen(am)?|startzeit|commence(le)?|comenzado(el)?|iniziato|gestart(op)?"
    )
    COMPLETED = (
        "completed|completiontime|submitted(at|on)?|timestamp|beendet|fertigstellungszeit|zeitstempel|termine|finalizado"
        "|completato|horodateur|marcatemporal|afgerond|tidstampel"
    )
    STATUS = "status|state|etat|statut|estado|stato"
    ATTEMPT = "attempt(number|no)?|versuch|tentative|intento"
    PART = "part|question(id|number|no)?|teil|aufgabe|frage"
    ANSWER = (
        "answer|response|antwort|reponse|respuesta|risposta|resposta|antwoord|svar|vastaus|odpowiedz|ответ"
    )
    RIGHT_ANSWER = (
        "(right|correct|model)answer|richtigeantwort|reponse(correcte|juste)|bonnereponse|respuestacorrecta|risposta(esatta|corretta)"
        "|respostac(orreta|erta)|(juiste?|goede?)antwoord|rattsvar|riktigsvar|oikeavastaus|poprawnaodpowiedz|правильныиответ|solution|key"
    )
    POINTS = "(total)?(points|score|marks?)|total|max|punkte|gesamtpunktzahl|punktzahl"
    COMMENT = "comments?|(quiz)?feedback|notes?|remarks?|kommentar"
    OTHER = (
        "duration|timetaken|dauer|verbrauchtezeit|section(sis)?(id)?|groups?|gruppen?|institution|department|integrationid|rootaccount"
        "|gradepostedtime|zeitpunktderletztenanderung|heuredeladernieremodification|horadelaultimamodificacion"
        "|n(in)?correct|lastmodifiedtime|lastaccess|availability|no|nr|number|seat|room|class|role|(grade|bewertung|note|calificacion)[0-9]*"
    )


def plain(text: str) -> str:
    return "".join(sign for sign in unicodedata.normalize("NFKD", text.casefold()) if sign.isalnum())


@lru_cache(maxsize=4096)
def role_of(header: str) -> Role | None:
    word = plain(re.sub(r"^your ", "", header, flags=re.IGNORECASE))
    return next(
        (role for role in Role if re.fullmatch(unicodedata.normalize("NFKD", role.value), word)), None
    )


def is_email(text: str) -> bool:
    return bool(re.fullmatch(r"[^@\s]+@[^@\s]+\.[^@\s]+", text))


def is_timestamp(text: str) -> bool:
    return (
        bool(re.search(r"\d[:h.]\d\d", text) and re.search(r"\b(19|20)\d\d|\d[/.-]\d\d?[/.-]\d\d", text))
        and len(text) < 70
        and "(" not in text
    )


def mostly(values: list[str], test: Callable[[str], object]) -> bool:
    return bool(values) and sum(bool(test(value)) for value in values) > 0.7 * len(values)


_LABEL = re.compile(
    r"(?i)(?:(?:part|problem|question|answer|response|teil|aufgabe|q|p)[ ._]*)?0*(\d{1,2})"
    r" ?[.(_-]?([a-z])(?:\)|\b)(?:[\s:.)–-](.*))?",
    re.DOTALL,
)


def label_in(header: str) -> str | None:
    """`1a` in `Part 1a: Derive…`, but nothing in `1a points`."""
    match = _LABEL.fullmatch(header)
    if match is None or role_of(match[3] or "") in (Role.POINTS, Role.COMMENT, Role.RIGHT_ANSWER):
        return None
    return match[1] + match[2].lower()


def is_dated(table: Table, column: int) -> bool:
    return not label_in(table.header[column]) and mostly(table.values(column), is_timestamp)
