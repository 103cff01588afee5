//! Makes any sequence of C calls on a tuned generator, with a plain one as its check.
#![no_main]

use std::ptr::null;

use arbitrary::Unstructured;
use necklace as _;

#[repr(C)]
struct Spec {
    /// struct_size, object, n, k, constraint, density
    front: [u32; 6],
    content: *const u16,
    avoid: *const u8,
    /// avoid_len, order, up_to, shard_index, shard_count, reserved
    back: [u32; 6],
}

#[repr(C)]
struct Item(*const u8, [usize; 5]);

type Keep = Option<extern "C" fn(*const u8, usize, *const ()) -> i32>;

unsafe extern "C" {
    fn neck_init(generator: *mut u64, size: usize, spec: &Spec) -> i32;
    fn neck_next(generator: *mut u64, item: &mut Item) -> i32;
    fn neck_step(generator: *mut u64, budget: u32, item: &mut Item) -> i32;
    fn neck_step_pruned(
        generator: *mut u64,
        budget: u32,
        keep: Keep,
        context: *const (),
        item: &mut Item,
    ) -> i32;
    fn neck_fill_packed(
        generator: *mut u64,
        out: *mut u64,
        capacity: usize,
        count: &mut usize,
    ) -> i32;
    fn neck_fill_bytes(
        generator: *mut u64,
        out: *mut u8,
        capacity: usize,
        count: &mut usize,
    ) -> i32;
    fn neck_positions(generator: *mut u64, positions: &mut *const u16, count: &mut usize) -> i32;
    fn neck_seek(generator: *mut u64, target: *const u8, length: usize) -> i32;
    fn neck_save(generator: *mut u64, out: *mut u8, capacity: usize, length: &mut usize) -> i32;
    fn neck_restore(generator: *mut u64, saved: *const u8, length: usize) -> i32;
}

const PENDING: i32 = 2;

/// One call, and all that it gave.
unsafe fn call(generator: *mut u64, which: u8, size: usize, bytes: &[u8]) -> (i32, Vec<u64>) {
    let (mut item, mut count) = (Item(null(), [0; 5]), 0);
    let (mut packed, mut buffer) = (vec![0; size], vec![0; size]);
    // SAFETY: every pointer comes with its true length.
    unsafe {
        let status = match which {
            0 => {
                let status = neck_fill_packed(generator, packed.as_mut_ptr(), size, &mut count);
                return (status, packed[..count].to_vec());
            }
            1 => {
                return (
                    neck_fill_bytes(generator, buffer.as_mut_ptr(), size, &mut count),
                    vec![count as u64],
                );
            }
            2 => return (neck_seek(generator, bytes.as_ptr(), bytes.len()), vec![]),
            3 if neck_save(generator, buffer.as_mut_ptr(), size, &mut count) == 0 => {
                return (neck_restore(generator, buffer.as_ptr(), count), vec![]);
            }
            4 => std::iter::repeat_with(|| neck_step(generator, 1 + size as u32, &mut item))
                .find(|&s| s != PENDING)
                .unwrap(),
            5 => neck_step_pruned(generator, u32::MAX, None, null(), &mut item),
            _ => neck_next(generator, &mut item),
        };
        if status != 0 {
            return (status, vec![]);
        }
        let mut positions = null();
        assert_eq!(neck_positions(generator, &mut positions, &mut count), 0);
        let word =
            std::slice::from_raw_parts(item.0, item.1[0]).iter().map(|&symbol| symbol.into());
        let positions =
            std::slice::from_raw_parts(positions, count).iter().map(|&position| position.into());
        (status, word.chain(positions).chain([item.1[1] as u64, item.1[2] as u64]).collect())
    }
}

fn run(input: &mut Unstructured) -> arbitrary::Result<()> {
    let [object, n, k, constraint, density, order, up_to, index, count] =
        input.arbitrary::<[u8; 9]>()?.map(u32::from);
    let (object, k, constraint) = (object % 11, k % 9, constraint % 5);
    let content = input.arbitrary::<[u8; 8]>()?.map(|count| u16::from(count % 5));
    let avoid = input.arbitrary::<[u8; 4]>()?.map(|symbol| symbol % 3);
    // Only the families with no large dead subtrees get long words, so that each run is quick.
    let longest = if object < 2 && constraint < 2 {
        70
    } else {
        36 / k.max(2).next_power_of_two().ilog2() / 2
    };
    let n = if constraint == 2 {
        content[..k as usize].iter().sum::<u16>().into()
    } else {
        n % longest
    };
    if (n > 14 && object > 2) || (object == 9 && n > 6) {
        return Ok(());
    }
    let front = [size_of::<Spec>() as u32, object, n, k, constraint, density % 70];
    let back = [density % 5, order % 4, up_to / 250, index % 2, count % 4, 0];
    let spec = Spec { front, content: content.as_ptr(), avoid: avoid.as_ptr(), back };
    let state = 96 + 22 * if object == 9 { 2 * n } else { n } as usize;
    let mut generators =
        [state, state + 262_144].map(|size| vec![0xa5a5_a5a5_a5a5_a5a5_u64; size.div_ceil(8)]);
    // SAFETY: the sizes are those of the vectors, and the spec's arrays are long enough.
    let statuses = generators
        .each_mut()
        .map(|cells| unsafe { neck_init(cells.as_mut_ptr(), 8 * cells.len(), &spec) });
    assert_eq!(statuses[0], statuses[1]);
    for _ in 0..40 {
        let (which, size, len) = (
            input.arbitrary::<u8>()? % 8,
            input.int_in_range(0..=900)?,
            input.int_in_range(0..=n as usize + 1)?,
        );
        let bytes: Vec<_> = input
            .bytes(if which == 2 { len } else { 0 })?
            .iter()
            .map(|symbol| symbol % 4)
            .collect();
        // SAFETY: the storage was either initialised or holds no tag.
        let [plain, tuned] = generators
            .each_mut()
            .map(|cells| unsafe { call(cells.as_mut_ptr(), which, size, &bytes) });
        assert_eq!(plain, tuned);
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = run(&mut Unstructured::new(bytes));
});
