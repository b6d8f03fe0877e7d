//! Guesses a column's role from its name. This is only a hint, which the column's values can overrule.

use crate::network::TimeWord;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ColumnNameHint {
    Source,
    Target,
    Time,
    /// A coarse time, which gives way to a finer one.
    Period,
    Start,
    End,
    /// A number that is not a time.
    Amount,
    Id,
    Label,
    Group,
}

const SOURCE: &str = "source src from sender tail origin orig caller infector ego von quelle absender origen origem origine desde fuente \
                      emisor expéditeur emetteur remitente mittente sorgente bron van źródło od источник откуда от 源 起点 来源";
const TARGET: &str = "target dst dest tgt destination to receiver recipient head callee resp infectee alter nach ziel empfänger destino cible \
                      vers destinataire destinatario destinazione receptor doel naar cel цель куда кому 目标 终点";
/// Names that mean the ends of an edge only where the values do not speak against it.
const WEAK_SOURCE: &str = "u i a x de da user customer author actor home buyer winner lender follower citing";
const WEAK_TARGET: &str = "v j b y item product movie page paper away seller loser borrower followee cited";
const TIME: &str = "t ts time times timestamp timestamps timeset datetime date when epoch unixtime unix snapshot interval spells \
                    at created zeit zeitpunkt zeitstempel datum uhrzeit temps heure horodatage fecha hora tiempo tempo ora \
                    tijd czas время дата 时间 日期 時刻 日時 日付 시간 날짜";
const PERIOD: &str = "year month week day hour minute quarter period step timestep wave round frame season episode scene \
                      chapter book jahr monat woche tag année annee mois jour año mes día dia anno ano jaar rok год 年";
const START: &str =
    "start started onset begin since pickup departure beginn anfang début debut inicio início inizio начало 开始";
const END: &str = "end ended timeend terminus until stop finish finished dropoff return arrival ende bis fin fim fine einde eind конец 结束";
const AMOUNT: &str = "weight w count value amount rating score duration strength sign freq frequency total num n age distance \
                      length size price cost balance points goals lat lon lng latitude longitude rssi censored gewicht dauer anzahl poids durée peso вес 权重";
/// Words for lengths of time. A column with one in its name is not a time, whatever the other words say.
const LENGTH: &str = "duration elapsed travel wait waiting";
const ID: &str = "id ids index idx key unnamed row node vertex nr no";
const LABEL: &str = "label name title nom nombre nome naam имя";
const GROUP: &str = "group class community cluster gruppe klasse groupe classe grupo группа department dept team party \
                     faction house role category type kind status";

/// `FromNodeId` and `from_node_id` both give `from`, `node`, `id`. Digits are words of their own.
pub(super) fn words(name: &str) -> Vec<String> {
    let (mut words, mut before) = (Vec::<String>::new(), ' ');
    for character in name.chars().take(100) {
        let is_joined = before.is_alphanumeric()
            && before.is_numeric() == character.is_numeric()
            && !(before.is_lowercase() && character.is_uppercase());
        match words.last_mut() {
            _ if !character.is_alphanumeric() => {}
            Some(word) if is_joined => word.extend(character.to_lowercase()),
            _ => words.push(character.to_lowercase().collect()),
        }
        before = character;
    }
    words
}

/// `stoptime` gives `stop` and `time`.
fn unglued(word: &str) -> Vec<String> {
    let split = ["time", "date"].into_iter().find_map(|end| Some([word.strip_suffix(end)?, end]));
    let is_bound = |[stem, _]: &[&str; 2]| [START, END, "from to"].iter().any(|list| is_in(list, stem));
    split.filter(is_bound).map_or(vec![word.to_owned()], |pieces| pieces.map(str::to_owned).into())
}

/// If the name is just the word for a part of a date, returns which: from 0 for the year to 5 for the second.
pub(super) fn date_part(name: &str) -> Option<usize> {
    const PARTS: [&str; 6] = [
        "year jahr année annee año anno ano jaar rok год 年",
        "month monat mois mes mês mese maand месяц 月",
        "day tag jour día dia giorno dag день 日",
        "hour stunde",
        "minute min",
        "second sec sekunde",
    ];
    let name = name.to_lowercase();
    PARTS.iter().position(|list| is_in(list, &name))
}

/// What a time column with this name counts: `book` for `Book No.`, and `year` for `pub_year` or `Jahr`.
pub(crate) fn time_word(name: &str) -> Option<TimeWord> {
    let words = words(name);
    let known = |word: &String| match date_part(word) {
        Some(part) => {
            TimeWord::named(["year", "month", "day", "hour", "minute", "second"][part]).filter(|_| word != "min")
        }
        None => TimeWord::named(word.trim_start_matches("time").trim_end_matches('s')),
    };
    let [word] = words.iter().filter_map(known).collect::<Vec<_>>()[..] else { return None };
    // `time_of_day` and `scene_seconds` count neither days nor scenes.
    let is_finer =
        |other: &String| is_in("of per second seconds sec ms", other) || is_in(TIME, other) && word.name() != "step";
    (!words.iter().any(is_finer)).then_some(word)
}

/// Whether the two names are of different kinds of thing, as `user_id` and `item_id` are.
pub(super) fn are_two_kinds(source: &str, target: &str) -> bool {
    let is_among =
        |name, kinds| words(name).first().is_some_and(|word| is_in(kinds, word.strip_suffix("id").unwrap_or(word)));
    is_among(source, "user customer author actor") && is_among(target, "item product movie page paper")
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

pub(crate) fn name_hint(name: &str) -> Option<ColumnNameHint> {
    let words: Vec<_> = words(name).iter().flat_map(|word| unglued(word)).collect();
    let has = |list| {
        words.iter().any(|word| is_in(list, word.strip_suffix("id").filter(|stem| stem.len() > 2).unwrap_or(word)))
    };
    let is_timed = has(TIME) || has(PERIOD);
    let is_place = has(ID) || has(LABEL) || has("station city airport point vertex");
    let is_alone = |list| {
        words.first().is_some_and(|word| is_in(list, word))
            && words[1..].iter().all(|word| is_in(ID, word) || is_in(LABEL, word))
    };
    let hints = [
        (has(AMOUNT) && !has(TIME) || has(LENGTH), ColumnNameHint::Amount),
        (has(END) && !is_place || has("to last") && (is_timed || has("seen")), ColumnNameHint::End),
        (has(START) && !is_place || has("from first") && (is_timed || has("seen")), ColumnNameHint::Start),
        (has(TIME), ColumnNameHint::Time),
        (has(PERIOD) && !is_place, ColumnNameHint::Period),
        (has(GROUP), ColumnNameHint::Group),
        (has(SOURCE) || has(START) || is_alone(WEAK_SOURCE), ColumnNameHint::Source),
        (has(TARGET) || has(END) || is_alone(WEAK_TARGET), ColumnNameHint::Target),
        (has(LABEL), ColumnNameHint::Label),
        (is_alone(ID) && !name.ends_with(['1', '2']) || words.concat() == "edgeid", ColumnNameHint::Id),
    ];
    hints.into_iter().find_map(|(holds, hint)| holds.then_some(hint))
}

/// Lower for a name that more surely means groups: `class` comes before `type`.
pub(crate) fn group_rank(name: &str) -> Option<usize> {
    let words = words(name);
    GROUP.split_whitespace().position(|known| words.iter().any(|word| word == known))
}

/// Whether the name is just a word for an end of an edge, such as `source` or `ToNodeId`.
pub(super) fn is_plain_end(name: &str) -> bool {
    let words = words(name);
    let is_end = |word: &String| is_in(SOURCE, word) || is_in(TARGET, word);
    words.iter().any(is_end) && words.iter().all(|word| is_end(word) || is_in(ID, word) || word == "data")
}

/// How surely two names say that their columns are the ends of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum EndNames {
    Silent,
    /// `author1` and `author2`, or `user` and `item`.
    Matching,
    /// `from_stop` and `to_stop`.
    Opposite,
    /// `source` and `target`.
    Plain,
}

impl EndNames {
    pub(super) fn of(source: &str, target: &str) -> Self {
        let has = |name, list| words(name).iter().any(|word| is_in(list, word));
        let hints = [source, target].map(name_hint);
        // `user_id` and `order_id` share a word, but name two kinds of thing.
        let are_ids = [source, target].iter().all(|name| matches!(&words(name)[..], [_, last] if last == "id"));
        let are_bounds = hints == [Some(ColumnNameHint::Start), Some(ColumnNameHint::End)];
        if is_plain_end(source) && is_plain_end(target) {
            Self::Plain
        } else if has(source, SOURCE) && has(target, TARGET) || has(target, SOURCE) && has(source, TARGET) {
            Self::Opposite
        } else if are_paired(source, target) && !are_bounds && !are_ids && !names_one_thing(source, target)
            || hints == [Some(ColumnNameHint::Source), Some(ColumnNameHint::Target)]
        {
            Self::Matching
        } else {
            Self::Silent
        }
    }
}

/// Whether the names are of one thing's id and its name, as `AuthorID` and `Author`, or `user_id` and `user_name`.
pub(super) fn names_one_thing(first: &str, second: &str) -> bool {
    let is_aspect = |word: &String| is_in(ID, word) || is_in(LABEL, word) || is_in("screen display full email", word);
    let stem = |name| {
        words(name)
            .into_iter()
            .filter(|word| !is_aspect(word))
            .map(|word| word.trim_end_matches("name").to_owned())
            .collect::<String>()
    };
    !first.is_empty() && !second.is_empty() && stem(first) == stem(second)
}

/// Whether the name is that of a place in a text, which has a start and an end but is never a time.
pub(super) fn is_position(name: &str) -> bool {
    words(name).iter().any(|word| is_in("page pages seite char byte offset", word))
}

/// Whether the name could be that of a bound in time as well: `valid_from`, `to`.
pub(super) fn is_preposition(name: &str) -> bool {
    words(name).last().is_some_and(|word| is_in("from to von van desde от", word))
}

/// Whether the names differ in just one of several words, as `author1` and `author2`, or `home_team` and `away_team`.
pub(super) fn are_paired(first: &str, second: &str) -> bool {
    let (first, second) = (words(first), words(second));
    first.len() > 1 && first.len() == second.len() && first.iter().zip(&second).filter(|(a, b)| a != b).count() == 1
}

/// Whether the cell is what some program writes for a missing value.
pub(crate) fn is_missing_mark(cell: &str) -> bool {
    matches!(cell, "NA" | "N/A" | "n/a" | "#N/A" | "NaN" | "nan" | "NaT" | "NULL" | "null" | "None" | "\\N" | "<NA>")
}

/// For a word like those in Gephi's `Type` column, whether it says directed.
pub(super) fn says_directed(word: &str) -> Option<bool> {
    let is = |known: &str| word.eq_ignore_ascii_case(known);
    (is("directed") || is("undirected")).then(|| is("directed"))
}
