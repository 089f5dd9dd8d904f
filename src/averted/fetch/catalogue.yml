# Where each source is published. docs/downloads.md describes the keys.
# The addresses come from the public pages and code named in each `seen_in`.
# None has been tried against the live servers.

sivep:
  aliases: [sivep_gripe, srag, influd]
  page: https://dadosabertos.saude.gov.br/dataset/srag-2019-a-2026
  seen_in: >-
    File addresses: the README of github.com/codeandcry/data-integration-covid-brasil (2022) and
    public download scripts (2020 to 2026). Such scripts also give the CKAN call, and show that the
    present portal embeds the same list of resources in a data set's page.
  years: [2020, 2021, 2022, 2023]
  index:
    - https://dadosabertos.saude.gov.br/api/3/action/package_show?id=srag-2019-a-2026
    - https://dadosabertos.saude.gov.br/dataset/srag-2019-a-2026
    - https://opendatasus.saude.gov.br/api/3/action/package_show?id=srag-2021-a-2024
  links: 'ckan\.saude\.gov\.br/SRAG/(?P<year>\d{4})/INFLUD\d*-\d\d-\d\d-\d{4}\.csv$'

sipni:
  aliases: [si_pni, pni]
  page: https://dadosabertos.saude.gov.br/dataset/covid-19-vacinacao
  seen_in: >-
    File addresses: the README of github.com/codeandcry/data-integration-covid-brasil (2022), and
    the healthbr-data project's notes on this data set (February 2026: five parts for each state).
  index:
    - https://dadosabertos.saude.gov.br/api/3/action/package_show?id=covid-19-vacinacao
    - https://dadosabertos.saude.gov.br/dataset/covid-19-vacinacao
    - https://opendatasus.saude.gov.br/api/3/action/package_show?id=covid-19-vacinacao
  links: 'ckan\.saude\.gov\.br/SIPNI/COVID/uf/uf=(?P<state>[A-Z]{2})/part-(?P<part>\d+)-(?P<release>[0-9a-f-]{36})[.-]c000\.csv$'

sipni_api:
  source: sipni
  page: https://dadosabertos.saude.gov.br/dataset/covid-19-vacinacao
  seen_in: >-
    The index, its fields and the `entered-in-error` status: the healthbr-data project's notes
    (February 2026). The scroll calls: public clients of this API.
  elasticsearch:
    address: https://imunizacao-es.saude.gov.br/desc-imunizacao/_search
    login: AVERTED_SIPNI
    state_field: estabelecimento_uf
    date_field: vacina_dataAplicacao
    monthly_in: [2021, 2022, 2023]
    without: {status: entered-in-error}

sim:
  aliases: [sim_do]
  page: ftp://ftp.datasus.gov.br/dissemin/publicos/SIM/CID10/DORES/
  seen_in: Public DATASUS clients in R, Python, Julia and Rust, which agree on these folders and names.
  years: [2020, 2021, 2022, 2023]
  file:
    - ftp://ftp.datasus.gov.br/dissemin/publicos/SIM/CID10/DORES/DO{state}{year}.dbc
    - ftp://ftp.datasus.gov.br/dissemin/publicos/SIM/PRELIM/DORES/DO{state}{year}.dbc

esus:
  aliases: [esus_notifica, sindrome_gripal]
  page: https://opendatasus.saude.gov.br/dataset/notificacoes-de-sindrome-gripal-leve-2021
  seen_in: >-
    File addresses: the README of github.com/codeandcry/data-integration-covid-brasil (2022).
    The yearly data sets' names: public download scripts. One project reports that the files
    answered HTTP 403 in 2026.
  years: [2020, 2021, 2022, 2023]
  index:
    - https://dadosabertos.saude.gov.br/api/3/action/package_show?id=notificacoes-de-sindrome-gripal-leve-{year}
    - https://dadosabertos.saude.gov.br/dataset/notificacoes-de-sindrome-gripal-leve-{year}
    - https://opendatasus.saude.gov.br/api/3/action/package_show?id=notificacoes-de-sindrome-gripal-leve-{year}
  links: 'ckan\.saude\.gov\.br/SGL/(?P<year>\d{4})/uf=(?P<state>[A-Z]{2})/lote=(?P<batch>\d+)/part-(?P<part>\d+)-(?P<release>[0-9a-f-]{36})[.-]c000\.csv$'

esus_api:
  source: esus
  page: https://opendatasus.saude.gov.br/dataset/notificacoes-de-sindrome-gripal-api-elasticsearch
  seen_in: >-
    The host: one public project's notes (2026); older clients name elasticsearch-saps.saude.gov.br.
    The index for each state: those clients.
  elasticsearch:
    address: https://notifica-prd-es.saude.gov.br/desc-esus-notifica-estado-{state_lower}/_search
    login: AVERTED_ESUS
    date_field: dataNotificacao
    monthly_in: [2020, 2021, 2022]

population:
  aliases: [ibge]
  page: https://ftp.ibge.gov.br/Projecao_da_Populacao/Projecao_da_Populacao_2018/
  seen_in: Public analysis scripts in R, Python and Java, which agree on this address.
  file:
    - https://ftp.ibge.gov.br/Projecao_da_Populacao/Projecao_da_Populacao_2018/projecoes_2018_populacao_idade_simples_2010_2060_20201209.xls

state_series:
  aliases: [cota, wcota]
  page: https://github.com/wcota/covid19br
  seen_in: The file is in github.com/wcota/covid19br; many public dashboards read this address.
  file:
    - https://raw.githubusercontent.com/wcota/covid19br/master/cases-brazil-states.csv
