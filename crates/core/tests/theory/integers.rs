//! Arithmetic at the edges of machine words and of the limit.

use dashu_int::IBig;
use whilelab_core::budget::Budget;
use whilelab_core::integer::Integer;
use whilelab_core::integer::Operator::*;
use whilelab_core::semantics::Halt;
use whilelab_testing::oracle::rules::apply;

fn integer(value: &IBig) -> Option<Integer> {
    let text = value.to_string();
    let magnitude = Integer::from_digits(text.trim_start_matches('-'))?;
    Some(if text.starts_with('-') { magnitude.negated() } else { magnitude })
}

/// Each power of two with its neighbours, of both signs, as far as they are within the limit.
fn around(powers: &[usize]) -> Vec<(IBig, Integer)> {
    let near = powers.iter().flat_map(|&bits| [-1, 0, 1].map(|by| (IBig::ONE << bits) + by));
    let signed = near.flat_map(|value: IBig| [-&value, value]);
    signed.filter_map(|value| Some((value.clone(), integer(&value)?))).collect()
}

fn check_every_pair(values: &[(IBig, Integer)]) {
    for ((a, left), (b, right)) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        assert_eq!((left.cmp(right), left == right), (a.cmp(b), a == b));
        for operator in [Add, Subtract, Multiply, Divide, Remainder] {
            let expected = apply(a.clone(), operator.symbol(), b.clone());
            let result = operator.apply(left, right, &mut Budget::unlimited()).map_err(Halt::from);
            let small = expected.as_ref().map(|value| i64::try_from(value).ok());
            assert_eq!(result.as_ref().map(Integer::to_small), small);
            assert_eq!(result.map(|n| n.to_string()), expected.map(|n| n.to_string()));
        }
    }
}

#[test]
fn arithmetic_is_exact_around_machine_words() {
    check_every_pair(&around(&[0, 1, 31, 32, 62, 63, 64, 127, 128]));
}

#[test]
fn arithmetic_is_exact_up_to_the_limit_and_refused_past_it() {
    let values = around(&[0, 32_768, 65_536]);
    assert_eq!(values.len(), 6 + 6 + 2, "only 2^65536 - 1 and its negative are within the limit");
    check_every_pair(&values);
}

#[test]
fn only_digits_are_read() {
    for text in ["", "-1", "+1", "1_0", "1 ", "٣"] {
        assert_eq!(Integer::from_digits(text), None, "{text}");
    }
    assert_eq!(Integer::from_digits(&format!("{}7", "0".repeat(99_999))), Some(7.into()));
    assert_eq!(Integer::from_digits(&"9".repeat(999_999)), None);
}

#[test]
fn long_numbers_are_abbreviated() {
    let short = |value: IBig| integer(&value).unwrap().abbreviated();
    let ten = |power| IBig::from(10).pow(power);
    assert_eq!(short(ten(19)), "10000000000000000000");
    assert_eq!(short(-ten(20) - 7), "-1000…0007 (21 digits)");
    assert_eq!(short(ten(400) * -1234), "≈-1.234e403");
    assert_eq!(short(ten(400) - 1), "≈1.000e400");
}
