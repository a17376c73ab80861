use std::cmp::Ordering;

/// Sorts indices by `compare`, and equals by index. It is not generic, so that the page downloads
/// one copy of the sort.
#[inline(never)]
pub(crate) fn sort_indices(indices: &mut [u32], compare: &dyn Fn(usize, usize) -> Ordering) {
    indices.sort_unstable_by(|&one, &other| compare(one as usize, other as usize).then(one.cmp(&other)));
}
