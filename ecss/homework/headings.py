"""The headings under which course systems and offices list students."""

import re
import unicodedata
from typing import Literal

Kind = Literal["name", "number", "key", "email"]  # a student number holds everywhere, and a key in one system

_HEADINGS: dict[Kind, str] = {
    "name": "(student|full|first|last|given|family|middle|preferred|display|sortable)?(sur|fore)?names?|students?"
    "|first|last|(last|sur)namefirstname|firstname(last|sur)name|(vor|nach|familien|vollstandiger)name|teilnehmer(in)?"
    "|nom(complet|defamille)?|prenom|etudiante?|nombre(completo)?|apellidos?|alumn[oa]|estudiante|nome(completo)?"
    "|cognome|sobrenome|apelido|(voor|achter|volledige)?naam|tussenvoegsel|(for|efter|etter)?(namn|navn)|imie|nazwisko|jmeno|prijmeni"
    "|имя|фамилия|отчество|фио|姓名?|名|氏名|名前",
    "number": "(student|sisuser|matriculation|registration|roll|candidate)(id|number|no|nr)|id(number|nummer)"
    "|orgdefinedid|matrikel(nummer|nr)?|student(en)?nummer|n(umero|o)?d?(identification|etudiant)|matricola|matricula"
    "|matr(nr|no)|dni|nralbumu|reg(no|number)|numerodeid|sid|学号|学籍番号",
    "key": "(user|sislogin|login|integration|net)?id|identifier|identifiant|identificador|username|login"
    "|benutzername|anmeldename|nomdutilisateur",
    "email": "(student)?e?mail(address|adresse|adres)?|(adresse(de)?)?courriel|adresseemail"
    "|(direccionde)?correo(electronico)?",
}
_NO_STUDENT = "pointspossible|manualposting|date|points|total|(class)?average|mean|mogliche?punkte|pointspossibles"


def _bare(text: str) -> str:
    """Only its letters and digits, without accents or capitals."""
    return "".join(letter for letter in unicodedata.normalize("NFKD", text).casefold() if letter.isalnum())


def kind_of(heading: str) -> Kind | None:
    bare = _bare(heading)
    return next((kind for kind, pattern in _HEADINGS.items() if re.fullmatch(pattern, bare)), None)


def may_be_a_name(heading: str) -> bool:
    """Sample lists call people "Student", and some real names are headings in another language."""
    return bool(
        re.fullmatch("student|etudiante?|alumn[oa]|estudiante|first|last|sid|nom|nome|naam|imie|名|姓", _bare(heading))
    )


def is_label(cell: str) -> bool:
    """Whether it names a row of a grade book that is about the assignments."""
    return bool(re.fullmatch(_NO_STUDENT, _bare(cell)))
