# Each figure's title, and what it shows and assumes. Each entry is English, then Portuguese.
lives_saved:
  title: [What vaccination prevented, O que a vacinação evitou]
  about:
    - >-
      These deaths and admissions did not happen, because the people were vaccinated. They are the
      figures to quote. They count direct protection only. Admissions include deaths, so do not add
      the two.
    - >-
      Estes óbitos e internações não ocorreram porque as pessoas estavam vacinadas. São os números
      que se devem citar. Eles contam só a proteção direta. As internações incluem os óbitos, por
      isso não some os dois.
methods:
  title: [Why the methods differ, Por que os métodos divergem]
  about:
    - >-
      The methods answer different questions. A figure is larger when it counts more ages and more
      days (grey bars). It is also larger when it counts the infections that were never passed on
      (orange), and not only the protection of the vaccinated (blue). The counterfactual regression
      repeats a published study, and is known to give too low a figure.
    - >-
      Os métodos respondem a perguntas diferentes. O número é maior quando conta mais idades e mais
      dias (barras cinza). Também é maior quando conta as infecções que deixaram de ser transmitidas
      (laranja), e não só a proteção dos vacinados (azul). A regressão contrafactual reproduz um
      estudo publicado, e sabe-se que ela subestima.
both_models:
  title: [Beside the published regression, Ao lado da regressão publicada]
  about:
    - >-
      For the same weeks, the regression gives a lower figure, for three reasons. It depends on the
      few events at ages 20-29. It ignores first doses. And it mistakes protection that grows slowly
      for a change in the epidemic.
    - >-
      Para as mesmas semanas, a regressão dá um número menor, por três motivos. Ela depende dos
      poucos eventos dos 20 aos 29 anos. Ela ignora as primeiras doses. E confunde a proteção que
      cresce devagar com uma mudança na epidemia.
staggered_curves:
  title: [Week by week, Semana a semana]
  about:
    - >-
      The dots are the events that were recorded. The lines show what would have happened with no
      vaccines, or with an earlier roll-out. They assume that the virus would have spread as it
      really did.
    - >-
      Os pontos são os eventos registrados. As linhas mostram o que teria ocorrido sem vacinas, ou
      com a campanha antecipada. Elas supõem que o vírus teria se espalhado como de fato se
      espalhou.
staggered_ages:
  title: [By age, Por idade]
  about:
    - >-
      Events averted in each age group, compared with no vaccination. One model covers all ages and
      states.
    - >-
      Eventos evitados em cada faixa etária, em comparação com nenhuma vacinação. Um só modelo
      abrange todas as idades e todos os estados.
staggered_map:
  title: [By state, Por estado]
  about:
    - >-
      Events averted in each state, for every 100,000 people of the same ages as the totals above.
      The model assumes that a vaccine works equally well in every state.
    - >-
      Eventos evitados em cada estado, por 100.000 pessoas das mesmas idades dos totais acima. O
      modelo supõe que cada vacina funciona igualmente bem em todos os estados.
staggered_effectiveness:
  title: [The effectiveness that the model implies, A efetividade que o modelo implica]
  about:
    - >-
      This is for all states together. The model learns it from when each age group was vaccinated.
      It does not know which patients were vaccinated.
    - >-
      Vale para todos os estados juntos. O modelo a deduz de quando cada faixa etária foi vacinada.
      Ele não sabe quais pacientes estavam vacinados.
staggered_checks:
  title: [The model's own checks, As verificações do próprio modelo]
  about:
    - >-
      Each line changes one thing, and gives the total for all states at ages 60 and over. The
      placebo moves the roll-out to a time with no vaccines, so it should be near zero. A drift is a
      change in the ages of patients that vaccines did not cause. If the model leaves one out, it
      credits that change to the vaccines.
    - >-
      Cada linha muda uma coisa e dá o total de todos os estados a partir dos 60 anos. O placebo
      desloca a campanha para uma época sem vacinas, por isso deve ficar perto de zero. Deriva é uma
      mudança na idade dos pacientes que não foi causada pelas vacinas. Se o modelo omite uma
      deriva, ele atribui essa mudança às vacinas.
counterfactual_totals:
  title: [Averted by each roll-out, Evitados em cada cenário]
  about:
    - >-
      Each figure is compared with no vaccination, and counts direct protection only. The figure for
      an earlier roll-out includes what the real one averted. So the cost of the delay is the
      difference between the two.
    - >-
      Cada número é comparado a nenhuma vacinação e conta só a proteção direta. O número de uma
      campanha antecipada inclui o que a campanha real evitou. Assim, o custo do atraso é a
      diferença entre os dois.
counterfactual_curves:
  title: [Week by week, Semana a semana]
  about:
    - >-
      The events that the regression expects under each roll-out. It assumes that, without vaccines,
      events in older people would rise and fall with those in younger adults. The counts are
      smoothed by default, so the lines come a little later than the dots.
    - >-
      Os eventos que a regressão espera em cada cenário. Ela supõe que, sem vacinas, os eventos em
      idosos subiriam e cairiam junto com os dos adultos mais jovens. Por padrão as contagens são
      suavizadas, e as linhas ficam um pouco atrasadas em relação aos pontos.
counterfactual_ages:
  title: [By age, Por idade]
  about:
    - >-
      Events averted in each age group, compared with no vaccination. Each state and age group has
      its own regression.
    - >-
      Eventos evitados em cada faixa etária, em comparação com nenhuma vacinação. Cada estado e
      faixa etária tem a sua própria regressão.
counterfactual_map:
  title: [By state, Por estado]
  about:
    - >-
      Events averted in the chosen scenario. This assumes that people were vaccinated in the state
      where they live.
    - >-
      Eventos evitados no cenário escolhido. Supõe-se que as pessoas se vacinaram no estado onde
      moram.
counterfactual_sensitivity:
  title: [How much the method's choices matter, Quanto pesam as escolhas do método]
  about:
    - >-
      Each line changes one choice, and gives the total for all states. The main interval assumes
      that these choices are right. So the differences between the lines are an extra uncertainty.
    - >-
      Cada linha muda uma escolha e dá o total de todos os estados. O intervalo principal supõe que
      essas escolhas estão certas. Por isso, as diferenças entre as linhas são uma incerteza a mais.
primary_series:
  title: [By vaccine and study design, Por vacina e desenho de estudo]
  about:
    - >-
      How much lower the risk was after a full primary series than in unvaccinated people. We
      compare people of the same week, place and age, and assume that they are alike in other ways.
    - >-
      Quanto o risco foi menor após o esquema primário completo do que nos não vacinados. Comparamos
      pessoas da mesma semana, local e idade, e supomos que elas são semelhantes no restante.
waning:
  title: ["Does protection fall with time?", "A proteção cai com o tempo?"]
  about:
    - >-
      Effectiveness compared with the unvaccinated, by the time since protection began. Take care
      with the whole period: the arrival of a new variant can look like a fall in protection. Where
      there is no estimate, no point is drawn. The palest band is the plausible range.
    - >-
      Efetividade em comparação com os não vacinados, segundo o tempo desde o início da proteção.
      Cuidado com o período todo: a chegada de uma nova variante pode parecer queda da proteção.
      Onde não há estimativa, não há ponto. A área mais clara é a faixa plausível.
variants:
  title: [By variant, Por variante]
  about:
    - >-
      The effectiveness of all vaccines together. We assume that each case had the variant that was
      most common in that state and week.
    - >-
      A efetividade de todas as vacinas juntas. Supomos que cada caso teve a variante que dominava
      naquele estado e naquela semana.
boosters:
  title: [Boosters, Doses de reforço]
  about:
    - >-
      The effectiveness of each primary series followed by each booster. We assume that the groups
      that we compare are alike in other ways.
    - >-
      A efetividade de cada esquema primário seguido de cada reforço. Supomos que os grupos
      comparados são semelhantes no restante.
negative_control:
  title:
    - A check on illness that the vaccines cannot prevent
    - Uma verificação com doenças que as vacinas não evitam
  about:
    - >-
      The rate of admission with a negative COVID-19 test in vaccinated people, divided by that in
      unvaccinated people. It should be 1. If it is far from 1, the two groups differ in health, or
      we have counted them wrongly. The cohort design then has the same bias.
    - >-
      A taxa de internação com teste negativo para covid-19 nos vacinados, dividida pela dos não
      vacinados. Ela deveria ser 1. Se estiver longe de 1, os dois grupos diferem em saúde, ou foram
      mal contados. Nesse caso, o desenho de coorte tem o mesmo viés.
bias_check:
  title:
    - A check on the days before a dose can work
    - Uma verificação nos dias em que a dose ainda não age
  about:
    - >-
      A vaccine should give no protection in days 0 to 13 after the first dose. An interval that is
      far from zero suggests bias. The axis stops at -100%.
    - >-
      A vacina não deveria proteger de 0 a 13 dias após a primeira dose. Um intervalo longe de zero
      sugere viés. O eixo termina em -100%.
unknown_status:
  title: [Cases whose vaccination is unknown, Casos com situação vacinal ignorada]
  about:
    - >-
      Some records do not say whether the patient was vaccinated. These lines show how the cohort
      estimate changes with the way that we count those patients.
    - >-
      Algumas fichas não dizem se o paciente estava vacinado. Estas linhas mostram como a estimativa
      de coorte muda conforme o modo de contar esses pacientes.
season_effectiveness:
  title: [Effectiveness in each season, Efetividade em cada temporada]
  about:
    - >-
      How much lower the risk was with that season's dose than without it. We compare patients who
      tested positive with patients who tested negative. People without the dose may still be
      protected by earlier doses or infections.
    - >-
      Quanto o risco foi menor com a dose da temporada do que sem ela. Comparamos pacientes com
      teste positivo e pacientes com teste negativo. Quem não tomou a dose ainda pode estar
      protegido por doses ou infecções anteriores.
season_averted:
  title: [Averted in each season, Evitados em cada temporada]
  about:
    - >-
      The events that the season's dose prevented directly. They are computed from its effectiveness
      and from the cases among vaccinated people. Patients who were never tested or notified are not
      counted.
    - >-
      Os eventos que a dose da temporada evitou diretamente. São calculados a partir da efetividade
      e dos casos entre os vacinados. Pacientes que não foram testados ou notificados não são
      contados.
season_ages:
  title: [By age, Por idade]
  about:
    - The effectiveness of the season's dose in each age group.
    - A efetividade da dose da temporada em cada faixa etária.
season_waning:
  title: [By the time since the last dose, Pelo tempo desde a última dose]
  about:
    - The effectiveness of the season's dose, by the weeks since it began to protect.
    - A efetividade da dose da temporada, segundo as semanas desde que ela começou a proteger.
exclusions:
  title: [From the input to the records used, Da entrada aos registros usados]
  about:
    - >-
      A record that is left out is counted once, at the first rule that it fails. So the records
      left out and the records kept add up to the input.
    - >-
      Cada registro excluído é contado uma vez, na primeira regra que não cumpre. Assim, os
      excluídos e os mantidos somam a entrada.
linkage_steps:
  title: [Linkage with the vaccination registry, Pareamento com o registro de vacinação]
  about:
    - >-
      We look for each COVID-19 case in SI-PNI, in several steps. The bars show the step at which
      each search ended. A case is linked to one person at most.
    - >-
      Procuramos cada caso de covid-19 no SI-PNI, em várias etapas. As barras mostram a etapa em que
      cada busca terminou. Cada caso é pareado com no máximo uma pessoa.
case_statuses:
  title: [Vaccination status of the study's cases, Situação vacinal dos casos do estudo]
  about:
    - >-
      Cases by their status on the day of their first symptoms. An unknown status is never taken to
      mean unvaccinated.
    - >-
      Casos segundo a situação vacinal no dia dos primeiros sintomas. Situação ignorada nunca é
      tratada como não vacinado.
averted_totals:
  title: [Averted in the study period, Evitados no período do estudo]
  about:
    - >-
      These figures count direct protection only. They assume that, without vaccines, vaccinated
      people would have had the same risk as unvaccinated people of their age and place.
    - >-
      Estes números contam só a proteção direta. Eles supõem que, sem vacinas, os vacinados teriam o
      mesmo risco dos não vacinados da mesma idade e local.
averted_curves:
  title: [With and without vaccines, Com e sem vacinas]
  about:
    - >-
      The running total of events at all the study's ages, by the rate difference method. The line
      assumes that the virus would not have spread more without vaccines. The palest band is the
      plausible range.
    - >-
      O total acumulado de eventos em todas as idades do estudo, pelo método da diferença de taxas.
      A linha supõe que o vírus não teria se espalhado mais sem vacinas. A área mais clara é a faixa
      plausível.
averted_ages:
  title: [By age, Por idade]
  about:
    - >-
      Events averted in each age group, by each method. The group 60+ is the sum of the older
      groups.
    - >-
      Eventos evitados em cada faixa etária, segundo cada método. A faixa 60+ é a soma das faixas
      mais velhas.
averted_places:
  title: [By state or region, Por estado ou região]
  about:
    - Events averted in each place, computed from that place's own events.
    - Eventos evitados em cada local, calculados a partir dos eventos do próprio local.
doses_per_event:
  title: [Doses to avert one event, Doses para evitar um evento]
  about:
    - >-
      The doses given in the study period, divided by the events averted (by rate difference). A “?”
      means that there is no upper limit, because the vaccines may have averted none.
    - >-
      As doses aplicadas no período do estudo, divididas pelos eventos evitados (por diferença de
      taxas). Um “?” indica que não há limite superior, porque as vacinas podem não ter evitado
      nenhum.
municipalities:
  title: [Municipalities, Municípios]
  about:
    - >-
      Events averted, with the largest first. Most municipalities have too few events for an
      estimate of their own. So each one gets a share of its state's total.
    - >-
      Eventos evitados, do maior para o menor. A maioria dos municípios tem poucos eventos para uma
      estimativa própria. Por isso, cada um recebe uma parcela do total do seu estado.
stay_chances:
  title: [What comes next, O que vem a seguir]
  about:
    - >-
      The chance of each way out of the ward, and of each way out of intensive care (ICU). We assume
      that stays which have not ended will end like the others.
    - >-
      A probabilidade de cada saída da enfermaria e de cada saída da UTI. Supomos que as internações
      em curso terminarão como as demais.
stay_lengths:
  title: [How long it takes, Quanto tempo leva]
  about:
    - >-
      The mean number of days on each pathway. We assume that the time follows a gamma distribution.
      The time from ward to ICU includes those who move on their first day.
    - >-
      A média de dias em cada trajeto. Supomos que o tempo segue uma distribuição gama. O tempo da
      enfermaria até a UTI inclui quem muda de leito no primeiro dia.
stay_curves:
  title: [The model beside the data, O modelo ao lado dos dados]
  about:
    - >-
      The share of patients who have left by each pathway in the first 60 days. The lines are the
      model. The dots come straight from the data. If they are close, the model fits well.
    - >-
      A proporção de pacientes que já saiu por cada trajeto nos primeiros 60 dias. As linhas são o
      modelo. Os pontos vêm direto dos dados. Se estão próximos, o modelo se ajusta bem.
bed_days:
  title: [Bed-days saved, Leitos-dia poupados]
  about:
    - >-
      How many fewer days in bed 1,000 vaccinated patients need than 1,000 unvaccinated patients of
      the same age group. We assume that the patients are alike in other ways.
    - >-
      Quantos dias de leito a menos 1.000 pacientes vacinados usam do que 1.000 não vacinados da
      mesma faixa etária. Supomos que os pacientes são semelhantes no restante.
burden_totals:
  title: [Years lost, Anos perdidos]
  about:
    - >-
      Each death loses the years that the person could have expected to live (YLL). Each illness
      loses its duration times a weight for its severity (YLD). A DALY is the sum of the two. The
      intervals show only the uncertainty in the weights. YLL uses no weight, so it has no interval.
    - >-
      Cada óbito perde os anos que a pessoa ainda poderia esperar viver (YLL). Cada adoecimento
      perde a sua duração vezes um peso pela gravidade (YLD). O DALY é a soma dos dois. Os
      intervalos mostram só a incerteza dos pesos. O YLL não usa pesos, por isso não tem intervalo.
burden_ages:
  title: [By age and sex, Por idade e sexo]
  about:
    - Years lost in each group. Both sexes have the same standard life expectancy.
    - Anos perdidos em cada grupo. Os dois sexos têm a mesma expectativa de vida padrão.
burden_broad_ages:
  title: ["The young, adults and older people", "Jovens, adultos e idosos"]
  about:
    - Years lost in three broad age groups, for both sexes together.
    - Anos perdidos em três grandes faixas etárias, para os dois sexos juntos.
burden_health_states:
  title: [By how ill people were, Pela gravidade da doença]
  about:
    - The years lived with disability, divided by the severity of the illness.
    - Os anos vividos com incapacidade, divididos segundo a gravidade da doença.
burden_map:
  title: [By state, Por estado]
  about:
    - >-
      Years lost for every 100,000 people. The rates are not standardised for age. A state that
      reports fewer of its cases will look better than it is.
    - >-
      Anos perdidos por 100.000 habitantes. As taxas não são padronizadas por idade. Um estado que
      notifica menos parecerá melhor do que é.
burden_ranking:
  title: [Among the causes of 2019, Entre as causas de 2019]
  about:
    - >-
      Brazil's burden from COVID-19, beside the leading causes in the Global Burden of Disease Study
      2019. We assume that those causes did not change.
    - >-
      A carga da covid-19 no Brasil, ao lado das principais causas no estudo Global Burden of
      Disease 2019. Supomos que essas causas não mudaram.
burden_case_scaling:
  title: [If the cases were counted wrongly, Se os casos estiverem mal contados]
  about:
    - >-
      The burden of all loaded states, if one kind of illness had half as many cases, or twice as
      many.
    - >-
      A carga de todos os estados carregados, se um tipo de adoecimento tivesse a metade dos casos,
      ou o dobro.
burden_sensitivity:
  title:
    - If the cases and their duration were both wrong
    - Se os casos e a sua duração estiverem errados
  about:
    - >-
      The burden of all loaded states, if both the number and the duration of one kind of illness
      were halved, or doubled.
    - >-
      A carga de todos os estados carregados, se o número e a duração de um tipo de adoecimento
      caíssem à metade, ou dobrassem.
seirs_totals:
  title: [Averted in each scenario, Evitados em cada cenário]
  about:
    - >-
      What each scenario would have averted at all ages, in addition to what the real roll-out did.
      One line is different: it compares the real roll-out with no vaccination. We assume that
      people behave the same, however large the epidemic becomes.
    - >-
      O que cada cenário teria evitado em todas as idades, além do que a campanha real evitou. Uma
      linha é diferente: ela compara a campanha real com nenhuma vacinação. Supomos que as pessoas
      se comportam do mesmo modo, seja qual for o tamanho da epidemia.
seirs_curves:
  title: [Day by day, Dia a dia]
  about:
    - >-
      The model's fit to the real epidemic, and the chosen scenario. The bands show the effect of
      things that the data cannot tell us, such as how many infections were never reported.
    - >-
      O ajuste do modelo à epidemia real, e o cenário escolhido. As faixas mostram o efeito do que
      os dados não revelam, como o número de infecções nunca notificadas.
seirs_map:
  title: [By state, Por estado]
  about:
    - >-
      What the chosen scenario averts. For “No vaccination”, this is what the real roll-out averted.
      The model treats each state as one population in which everyone mixes equally.
    - >-
      O que o cenário escolhido evita. Em “Sem vacinação”, é o que a campanha real evitou. O modelo
      trata cada estado como uma população em que todos se misturam por igual.
seirs_sensitivity:
  title: [Which assumption matters most, Qual suposição pesa mais]
  about:
    - >-
      How much the total for all states changes when one assumption goes from its lowest value to
      its highest.
    - >-
      Quanto o total de todos os estados muda quando uma suposição vai do seu menor valor ao maior.
seirs_error:
  title: [How well the model fits, Qualidade do ajuste]
  about:
    - >-
      The mean error, as a percentage of the reported counts. A flexible model always fits the weeks
      that it has seen. The real test is the weeks that were held out.
    - >-
      O erro médio, em porcentagem dos números notificados. Um modelo flexível sempre se ajusta às
      semanas que já viu. O verdadeiro teste são as semanas deixadas fora do ajuste.
seirs_forecasts:
  title: [How well the model forecasts, Qualidade das previsões]
  about:
    - >-
      For each row, the model was fitted only to the days before it. It is useful for forecasts only
      where its error is smaller than that of repeating the last week.
    - >-
      Em cada linha, o modelo foi ajustado só aos dias anteriores. Ele só serve para prever quando o
      seu erro é menor que o de repetir a última semana.
seirs_parameters:
  title: [Parameters, Parâmetros]
  about:
    - >-
      The mean of each parameter. Those for all states together are our assumptions. Those for one
      state come from the fit to its data.
    - >-
      A média de cada parâmetro. Os de todos os estados juntos são suposições nossas. Os de um
      estado vêm do ajuste aos seus dados.
analyses:
  title: [Analyses, Análises]
  about:
    - Whether each analysis ran, and what you should know before you quote it.
    - Se cada análise foi executada, e o que é preciso saber antes de citá-la.
files:
  title: [Input files, Arquivos de entrada]
  about:
    - >-
      Every file behind these results. With the checksum (SHA-256), anyone can confirm that they
      have the same file.
    - >-
      Todos os arquivos por trás destes resultados. Com a soma de verificação (SHA-256), qualquer
      pessoa pode confirmar que tem o mesmo arquivo.
checks:
  title: [Quality checks, Verificações de qualidade]
  about:
    - The rules that the data had to pass. Some rules allow a small share of faulty rows.
    - >-
      As regras que os dados tiveram de cumprir. Algumas toleram uma pequena parcela de linhas com
      defeito.
fits:
  title: [Statistical fits, Ajustes estatísticos]
  about:
    - >-
      The worst diagnostics of each analysis. A fit that did not converge gives no estimate on any
      page.
    - >-
      Os piores diagnósticos de cada análise. Um ajuste que não convergiu não gera estimativa em
      nenhuma página.
failed_fits:
  title: [Fits that did not converge, Ajustes que não convergiram]
  about:
    - These fits are left out of the results.
    - Estes ajustes ficam fora dos resultados.
settings:
  title: [Settings, Configurações]
  about:
    - >-
      The version of averted, and the study choices behind these results. The names are those that
      study.yml uses.
    - >-
      A versão do averted e as escolhas de estudo por trás destes resultados. Os nomes são os usados
      no study.yml.
