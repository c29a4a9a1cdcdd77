//! The one table of functions and constants. The parser, the stack, suggestions and help read it.

use super::arguments::{Argument, Arity, Domain, Topic};
use crate::words::{Message, message};

/// A row reads `Variant ["name other-spellings" (arguments) arity, help, stack "words"]`, perhaps
/// with `like "foreign names"` at its end. It makes the variant as well as the [`Declaration`].
macro_rules! declare {
    (
        functions { $($topic:ident { $($function:ident $row:tt)* })* }
        constants { $($constant:ident $constant_row:tt)* }
        others { $($other_topic:ident $other:expr => $other_row:tt)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Function { $($($function,)*)* }

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Constant { $($constant,)* }

        /// The functions come first, in the order of their variants.
        pub(crate) const DECLARATIONS: &[Declaration] = &[
            $($(declare!($topic, Meaning::Function(Function::$function), $row),)*)*
            $(declare!(Constants, Meaning::Constant(Constant::$constant), $constant_row),)*
            $(declare!($other_topic, $other, $other_row),)*
        ];
    };
    ($topic:ident, $meaning:expr, [
        $spellings:literal ($($name:ident: $domain:expr),*) $arity:ident, $help:ident,
        stack $stack:literal $(, like $like:literal)?
    ]) => {{
        #[allow(unused_imports)]
        use Domain::*;
        Declaration {
            meaning: $meaning,
            topic: Topic::$topic,
            spellings: $spellings,
            arguments: &[$(Argument { name: stringify!($name), domain: $domain }),*],
            arity: Arity::$arity,
            help: || message!($help),
            stack_words: $stack,
            foreign: concat!($($like)?),
        }
    }};
}

declare! {
    functions {
        Arithmetic {
            Quotient ["quotient" (a: Any, b: Divisor) Fixed, function_quotient, stack "quotient"]
            Abs ["abs" (x: Any) Fixed, function_abs, stack "gabs abs"]
            Sign ["sign" (x: Any) Fixed, function_sign, stack "sign", like "sgn signum"]
        }
        Rounding {
            Round ["round" (x: Any, places: Integer) LastOptional, function_round,
                stack "round round.n"]
            Roundup ["roundup" (x: Any, places: Integer) LastOptional, function_roundup,
                stack "roundup roundup.n"]
            Rounddown ["rounddown" (x: Any, places: Integer) LastOptional, function_rounddown,
                stack "rounddown rounddown.n"]
            Trunc ["trunc" (x: Any, places: Integer) LastOptional, function_trunc,
                stack "g->gint trunc trunc.n", like "truncate fix"]
            Int ["int" (x: Any) Fixed, function_int, stack "int"]
            Floor ["floor" (x: Any, step: Any) LastOptional, function_floor, stack "floor floor.n"]
            Ceil ["ceil ceiling" (x: Any, step: Any) LastOptional, function_ceil,
                stack "ceil ceiling ceil.n"]
            Total ["sum" (a: Any) LastRepeats, function_total, stack "sum sum.n", like "total"]
            Product ["product" (a: Any) LastRepeats, function_product,
                stack "product product.n", like "prod"]
            Min ["min" (a: Any) LastRepeats, function_min, stack "min min.n", like "minimum"]
            Max ["max" (a: Any) LastRepeats, function_max, stack "max max.n", like "maximum"]
        }
        Functions {
            Sqrt ["sqrt" (x: NotNegative) Fixed, function_sqrt, stack "gsqrt sqrt"]
            Cbrt ["cbrt" (x: Any) Fixed, function_cbrt, stack "gcbrt cbrt"]
            Root ["root" (x: Any, n: Index) Fixed, function_root, stack "root"]
            Exp ["exp" (x: Any) Fixed, function_exp, stack "gexp exp"]
            Exp10 ["exp10" (x: Any) Fixed, function_exp10, stack "gexp10 exp10"]
            Ln ["ln" (x: Positive) Fixed, function_ln, stack "gln ln"]
            Log10 ["log10" (x: Positive) Fixed, function_log10, stack "glog10 log10"]
            Sin ["sin" (x: Any) Fixed, function_sin, stack "gsin sin"]
            Cos ["cos" (x: Any) Fixed, function_cos, stack "gcos cos"]
            Tan ["tan" (x: Any) Fixed, function_tan, stack "gtan tan"]
            Atan ["atan" (x: Any) Fixed, function_atan, stack "gatan atan", like "arctan"]
            Asin ["asin" (x: UpToOne) Fixed, function_asin, stack "asin", like "arcsin"]
            Acos ["acos" (x: UpToOne) Fixed, function_acos, stack "acos", like "arccos"]
        }
        WholeNumbers {
            Factorial ["fact factorial" (n: Natural) Fixed, function_fact, stack "gn! ! fact"]
            Perm ["perm permut" (n: Natural, r: Natural) Fixed, function_perm,
                stack "gpermu perm", like "npr"]
            Comb ["comb combin" (n: Natural, r: Natural) Fixed, function_comb,
                stack "gcombi comb", like "binomial choose ncr"]
            Isqrt ["isqrt" (n: Natural) Fixed, function_isqrt, stack "isqrt"]
            Gcd ["gcd" (a: Integer, b: Integer) LastRepeats, function_gcd, stack "gcd gcd.n",
                like "hcf gcf"]
            Lcm ["lcm" (a: Integer) LastRepeats, function_lcm, stack "lcm lcm.n"]
            Fib ["fib" (n: Natural) Fixed, function_fib, stack "fib", like "fibonacci"]
            Powmod ["powmod" (a: Integer, b: Integer, m: Modulus) Fixed, function_powmod,
                stack "powmod", like "modpow"]
            Inverse ["inverse" (a: Integer, m: Modulus) Fixed, function_inverse,
                stack "inverse", like "inv invmod modinv modinverse"]
            Isprime ["isprime" (n: Integer) Fixed, function_isprime,
                stack "isprime", like "prime primeq"]
            Digitsum ["digitsum" (n: Integer) Fixed, function_digitsum, stack "digitsum"]
            Parasitic ["parasitic" (n: Between(2, 9), d: Between(2, 9)) LastOptional,
                function_parasitic, stack "parasitic parasitic.n"]
            Bernoulli ["bernoulli" (n: Natural) Fixed, function_bernoulli, stack "bernoulli"]
            May ["may" (n: Between(1, LAST_DOUBLING)) Fixed, function_may, stack "may"]
        }
        Bases {
            Dec2hex ["dec2hex" (n: Natural, places: Natural) LastOptional, function_dec2hex,
                stack "dec2hex dec2hex.n", like "hex"]
            Dec2oct ["dec2oct" (n: Natural, places: Natural) LastOptional, function_dec2oct,
                stack "dec2oct dec2oct.n", like "oct"]
            Dec2bin ["dec2bin" (n: Natural, places: Natural) LastOptional, function_dec2bin,
                stack "dec2bin dec2bin.n", like "bin"]
            Base ["base" (n: Natural, base: Between(2, 36), length: Natural) LastOptional,
                function_base, stack "base base.n"]
        }
        CheckDigits {
            Luhn ["luhn" (code: Code) Fixed, function_luhn, stack "luhn"]
            Isluhn ["isluhn" (code: Code) Fixed, function_isluhn, stack "isluhn"]
            Gs1 ["gs1" (code: Code) Fixed, function_gs1, stack "gs1", like "ean jan isbn upc gtin"]
            Isgs1 ["isgs1" (code: Code) Fixed, function_isgs1, stack "isgs1", like "isean isisbn"]
            Isiban ["isiban" (code: Iban) Fixed, function_isiban, stack "isiban", like "iban"]
            Weightsum ["weightsum" (code: Code, w: Integer) LastRepeats, function_weightsum,
                stack "weightsum weightsum.n"]
        }
    }
    constants {
        Pi ["pi" () Fixed, function_pi, stack "&pi pi"]
        E ["e" () Fixed, function_e, stack "&e e"]
        Ln2 ["ln2" () Fixed, function_ln2, stack "&ln2 ln2"]
        Ln10 ["ln10" () Fixed, function_ln10, stack "&ln10 ln10"]
        Gamma ["gamma" () Fixed, function_gamma, stack "gamma"]
    }
    others {
        Arithmetic Meaning::Operator(Operator::Mod) =>
            ["mod" (a: Any, b: Divisor) Fixed, function_mod, stack "gmod mod"]
        Arithmetic Meaning::Operator(Operator::Div) =>
            ["div" (a: Any, b: Divisor) Fixed, function_div, stack "div"]
        Functions Meaning::Operator(Operator::Power) =>
            ["power" (a: Any, b: Any) Fixed, function_power, stack "^ **", like "pow"]
        Bases Meaning::FromBase(Some(16)) =>
            ["hex2dec" (digits: Digits) Fixed, function_hex2dec, stack "hex2dec"]
        Bases Meaning::FromBase(Some(8)) =>
            ["oct2dec" (digits: Digits) Fixed, function_oct2dec, stack "oct2dec"]
        Bases Meaning::FromBase(Some(2)) =>
            ["bin2dec" (digits: Digits) Fixed, function_bin2dec, stack "bin2dec"]
        Bases Meaning::FromBase(None) =>
            ["decimal" (digits: Digits, base: Between(2, 36)) Fixed, function_decimal,
                stack "decimal"]
        Rounding Meaning::Sum =>
            ["sum" (a: Integer, b: Integer, term: Any) Fixed, function_sum, stack ""]
    }
}

/// The largest n in `may(n)`.
pub(crate) const LAST_DOUBLING: u8 = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    /// `/`, exact.
    Divide,
    /// `div`, rounded down.
    Div,
    /// `mod`, with the divisor's sign.
    Mod,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    Function(Function),
    Constant(Constant),
    /// An operator written as a call, as in a spreadsheet.
    Operator(Operator),
    /// A number written in this base, or in that of its second argument.
    FromBase(Option<u32>),
    /// A sum over a counter. It shares its name with the sum of a list, which is found first.
    Sum,
}

/// All that is said of one function or constant. Lists of words are parted by spaces.
#[derive(Debug)]
pub(crate) struct Declaration {
    pub(crate) meaning: Meaning,
    pub(crate) topic: Topic,
    spellings: &'static str,
    pub(crate) arguments: &'static [Argument],
    pub(crate) arity: Arity,
    help: fn() -> Message,
    /// FORTH32's spelling first, if it has one. A last one that ends in `.n` is another word, which
    /// takes the optional argument too, or a count for the one that repeats.
    pub(crate) stack_words: &'static str,
    /// What it is called elsewhere, where no edit distance would lead to our name.
    foreign: &'static str,
}

impl Declaration {
    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        completions(name).find_map(|(known, row)| (known == name).then_some(row))
    }

    pub(crate) fn name(&self) -> &'static str {
        self.spellings().next().unwrap_or_default()
    }

    /// Its name comes first.
    pub(crate) fn spellings(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.spellings.split(' ')
    }

    pub(crate) fn help(&self) -> Message {
        (self.help)()
    }

    /// How a call is written: `root(x, n)`, `parasitic(n, [d])`, `gcd(a, b, …)`.
    pub(crate) fn usage(&self) -> String {
        let names: Vec<_> = self.arguments.iter().map(|each| each.name).collect();
        let inside = match (names.split_last(), self.arity) {
            (None, _) => return self.name().to_owned(),
            _ if self.meaning == Meaning::Sum => "k=a..b, term".to_owned(),
            (_, Arity::Fixed) => names.join(", "),
            (_, Arity::LastRepeats) => names.join(", ") + ", …",
            (Some((last, rest)), Arity::LastOptional) => format!("{}, [{last}]", rest.join(", ")),
        };
        format!("{}({inside})", self.name())
    }

    /// What each argument may be. Empty if any numbers will do.
    pub(crate) fn takes(&self) -> Message {
        let alike = self.arguments.chunk_by(|a, b| a.domain == b.domain);
        let parts = alike.filter(|run| run[0].domain != Domain::Any).map(|run| {
            let names: Vec<_> = run.iter().map(|each| each.name).collect();
            let domain = Message::from(run[0].domain);
            message!(domain_of, argument = names.join(", "), domain)
        });
        Message::joined(parts, message!(domain_separator))
    }

    /// The argument at `index`, or the last one if that repeats.
    pub(crate) fn argument(&self, index: usize) -> Argument {
        self.arguments[index.min(self.arguments.len() - 1)]
    }

    /// The fewest arguments that it takes.
    pub(crate) fn required(&self) -> usize {
        self.arguments.len() - usize::from(self.arity == Arity::LastOptional)
    }

    pub(crate) fn accepts(&self, count: usize) -> bool {
        let fits = count <= self.arguments.len() || self.arity == Arity::LastRepeats;
        fits && count >= self.required()
    }
}

impl Function {
    pub(crate) fn declaration(self) -> &'static Declaration {
        &DECLARATIONS[self as usize]
    }

    pub(crate) fn name(self) -> &'static str {
        self.declaration().name()
    }
}

impl Constant {
    pub(crate) fn name(self) -> &'static str {
        let is_own = |row: &&Declaration| row.meaning == Meaning::Constant(self);
        DECLARATIONS
            .iter()
            .find(is_own)
            .map_or("", |row| row.name())
    }
}

/// Every spelling that begins with `prefix`, which is in lower case.
pub(crate) fn completions(
    prefix: &str,
) -> impl Iterator<Item = (&'static str, &'static Declaration)> {
    let spelled = |row: &'static Declaration| row.spellings().map(move |name| (name, row));
    let all = DECLARATIONS.iter().flat_map(spelled);
    all.filter(move |(name, _)| name.starts_with(prefix))
}

/// The function or constant that an unknown name may stand for.
pub(super) fn suggestion(name: &str) -> Option<&'static str> {
    let is_foreign = |row: &&Declaration| row.foreign.split(' ').any(|word| word == name);
    let translated = DECLARATIONS.iter().find(is_foreign).map(Declaration::name);
    translated.or_else(|| nearest(name, completions("").map(|(known, _)| known)))
}

/// The known name that `typed` is most likely a slip for.
pub(crate) fn nearest<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let length = typed.chars().count();
    if !(2..=40).contains(&length) {
        return None;
    }
    known
        .into_iter()
        .map(|name| (strsim::osa_distance(typed, name), name))
        .filter(|&(distance, _)| distance <= (length / 3).max(1))
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, name)| name)
}
