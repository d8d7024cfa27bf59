"""C's constants as the strings that Python's users choose by. They are the command's words."""

import re

from tools.c_header import Header
from tools.python_bindings.layout import NOTICE, bare, bracketed, class_name

# For each of C's types, the names of its constants. What is left after the prefix is Python's word.
PATTERNS = {
    "swt_attenuation": "ATTENUATION_(.*)",
    "swt_algorithm": "ALGORITHM_(.*)",
    "swt_convention": "CONVENTION_(.*)",
    "swt_field_kind": "FIELD_(.*)",
    "swt_fio_method": "FIO_(.*)",
    "swt_grid": "GRID_(.*)",
    "swt_helmholtz_method": "HELMHOLTZ_(.*)",
    "swt_id_method": "ID_(DETERMINISTIC|RANDOMISED|SAMPLED)",
    "swt_id_side": "ID_(COLUMNS|ROWS)",
    "swt_inversion": "INVERSION_(.*)",
    "swt_kernel": "KERNEL_(.*)",
    "swt_method": "METHOD_(.*)",
    "swt_model_kind": "MODEL_(.*)",
    "swt_moveout": "MOVEOUT_(.*)",
    "swt_normalisation": "NORMALISATION_(.*)",
    "swt_quantity": "QUANTITY_(.*)",
    "swt_radial_law": "RADIAL_(.*)",
    "swt_radon_method": "RADON_(.*)",
    "swt_simd": "SIMD_(.*)",
    "swt_splitting": "SPLITTING_(.*)",
    "swt_stage": "STAGE_(.*)",
    "swt_stencil": "STENCIL_(.*)",
    "swt_sweep_form": "SWEEP_(.*)",
    "swt_tile_kind": "TILE_(.*)",
    "swt_transmission": "TRANSMISSION_(.*)",
    "swt_verification": "VERIFICATION_(.*)",
}
RESPELT = {"four-pi": "4pi"}


def codes(header: Header, declared: str) -> dict[str, int]:
    """The value of each word for a type of C."""
    words = {}
    for constant in header.constants:
        found = re.fullmatch(PATTERNS[declared], bare(constant.name))
        if found and "_MAX_" not in constant.name:
            word = found[1].lower().replace("_", "-")
            words[RESPELT.get(word, word)] = constant.value
    return words


def aliases(header: Header) -> str:
    lines = [f'"""The words that each option takes, as types.\n\n{NOTICE}\n"""\n']
    lines.append("from typing import Literal\n")
    for declared in PATTERNS:
        words = [f'"{word}"' for word in codes(header, declared)]
        lines.append(bracketed(f"{class_name(declared)} = Literal[", words, "]"))
    return "\n".join(lines) + "\n"
