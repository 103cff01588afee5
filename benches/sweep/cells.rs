//! Every list that the sweep asks for. The command refuses those that make no sense.

pub const FORMATS: [&str; 7] = ["packed", "bytes", "text", "positions", "gaps", "jsonl", "r"];

const OBJECTS: [&str; 10] = [
    "necklaces",
    "lyndon",
    "prenecklaces",
    "bracelets",
    "lyndon-bracelets",
    "permutations",
    "unlabeled",
    "unlabeled-lyndon",
    "charms",
    "brackets",
];

/// Each constraint, for words that fit a register and for words that do not.
const SIZES: [[&str; 2]; 11] = [
    ["-n 32", "-n 200"],
    ["-n 20 -k 4", "-n 100 -k 4"],
    ["-n 32 --up-to", "-n 200 --up-to"],
    ["-n 36 -d 18", "-n 200 -d 100"],
    ["-n 24 -k 3 -d 12", "-n 200 -k 3 -d 6"],
    ["--content 6,6,5,4", "--content 100,50,50"],
    ["-n 36 --sum 18", "-n 100 -k 4 --sum 150"],
    ["-n 48 --avoid 11", "-n 200 --avoid 11"],
    ["-n 48 -d 24 --avoid 000,111", "-n 200 -d 100 --avoid 000,111"],
    ["--content 8,8,8,8 --avoid 00,11", "--content 30,30,30 --avoid 00,11"],
    ["-n 28 -k 3 --sum 28 --avoid 22", "-n 100 -k 3 --sum 100 --avoid 22"],
];

const ORDERS: [&str; 4] = ["lex", "revlex", "cool", "shortlex"];

/// The arguments of each list.
pub fn lists() -> Vec<String> {
    let sized =
        |object| SIZES.as_flattened().iter().map(move |size: &&str| format!("{object} {size}"));
    let chords = ["chords -n 10", "chords -n 100"].map(str::to_owned);
    let lists = OBJECTS.into_iter().flat_map(sized).chain(chords);
    lists.flat_map(|list| ORDERS.map(|order| format!("{list} --order {order}"))).collect()
}
