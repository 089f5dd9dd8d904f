"""Given names and surnames: the common ones, then a long tail of invented ones."""

from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.random import Generator

from averted.simulate.chance import pick, stream

_WOMEN = """MARIA ANA FRANCISCA ANTÔNIA ADRIANA JULIANA MÁRCIA FERNANDA PATRÍCIA ALINE SANDRA CAMILA
AMANDA BRUNA JÉSSICA LETÍCIA JÚLIA LUCIANA VANESSA MARIANA GABRIELA VERA VITÓRIA LARISSA CLÁUDIA
BEATRIZ LUANA RITA SÔNIA RENATA ELIANE JOSEFA SIMONE NATÁLIA CRISTIANE CARLA DÉBORA ROSÂNGELA
JAQUELINE ROSA DANIELA APARECIDA MARLENE TEREZINHA RAIMUNDA ANDRÉIA FABIANA LÚCIA RAQUEL ÂNGELA"""
_MEN = """JOSÉ JOÃO ANTÔNIO FRANCISCO CARLOS PAULO PEDRO LUCAS LUIZ MARCOS LUÍS GABRIEL RAFAEL
DANIEL MARCELO BRUNO EDUARDO FELIPE RAIMUNDO RODRIGO MANOEL MATEUS ANDRÉ FERNANDO FÁBIO LEONARDO
GUSTAVO GUILHERME LEANDRO TIAGO ÂNDERSON RICARDO MÁRCIO JORGE SEBASTIÃO ALEXANDRE ROBERTO ÉDSON
DIEGO VÍTOR SÉRGIO CLÁUDIO MATHEUS THIAGO GERALDO ADRIANO LUCIANO JÚLIO RENATO ALEX"""
_FAMILIES = """DA_SILVA DOS_SANTOS DE_OLIVEIRA DE_SOUZA PEREIRA FERREIRA LIMA ALVES RODRIGUES COSTA
SOUSA GOMES DO_NASCIMENTO ARAÚJO RIBEIRO ALMEIDA DE_JESUS BARBOSA SOARES CARVALHO MARTINS LOPES
VIEIRA ROCHA DIAS GONÇALVES FERNANDES SANTANA ANDRADE BATISTA DA_CONCEIÇÃO MOREIRA NUNES MENDES
FREITAS CARDOSO RAMOS MARQUES MACHADO TEIXEIRA MELO REIS BORGES MORAES CASTRO BRANDÃO GUIMARÃES
MAGALHÃES SIMÕES ASSUNÇÃO"""
_STARTS = "AL BE CA DE ED FLO GIL HE IRA JO KE LU MA NE OS PE RO SE TA UL VAL WA ZE"
_MIDDLES = "BER CI DE DI LI MA NE NI RI SI TE VA"


@dataclass(frozen=True)
class Lexicon:
    words: list[str]
    weights: np.ndarray

    def draw(self, rng: Generator, size: int) -> np.ndarray:
        return pick(rng, self.weights, size)


def _lexicon(common: str, endings: str) -> Lexicon:
    invented = [
        "".join(parts) for parts in product(_STARTS.split(), _MIDDLES.split(), endings.split())
    ]
    words = [word.replace("_", " ") for word in common.split()]
    # Zipf's law with a thinned tail: the commonest word takes a tenth, the common ones 3 in 4.
    weights = 1 / np.arange(2, len(words) + len(invented) + 2)
    weights[len(words) :] /= 3
    return Lexicon(words + stream(0, "lexicon").permutation(invented).tolist(), weights)


WOMEN = _lexicon(_WOMEN, "NA NE LDA CE RA LÉIA")
MEN = _lexicon(_MEN, "LDO NO LSON R O LTON")
SURNAMES = _lexicon(_FAMILIES, "RES NHO ÇÃO TTI RAL QUE")
