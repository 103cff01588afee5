//! From a position in a de Bruijn sequence to its window, and back.

use std::time::Duration;

use anyhow::Result;
use necklace::cycle::{self, DeBruijn};
use necklace::{Object, Spec, Task};

use crate::big::Big;
use crate::engine::Engine;
use crate::wait::{Wait, may_take};

/// The work and the scratch are those of the same task for necklaces.
fn cost(n: usize, k: usize, task: Task) -> Result<Duration> {
    Ok(Engine::new(Spec::new(Object::Necklaces, n, k), task)?.time())
}

fn wait(time: Duration) -> Wait {
    let time = may_take(Some(time.as_secs_f64()));
    Wait::new(format!("finding that place in the sequence {time}. A lower order is far quicker"))
}

pub fn locate(window: &[u8], k: usize) -> Result<Big> {
    let _wait = wait(cost(window.len(), k, Task::Rank)?);
    Ok(cycle::locate(window, k, &mut Big::zeros(window.len() + 1))?)
}

fn generate_to(mut position: u64, k: usize, window: &mut [u8]) -> Result<()> {
    let (n, mut buffer) = (window.len(), vec![0; 1 << 16]);
    let sequence = DeBruijn::new_in(n, k, vec![0; n], vec![0; n])?;
    let mut sequence = sequence.with_table(Box::default()).linear();
    while position > 0 {
        let len = position.min(buffer.len() as u64);
        sequence.fill(&mut buffer[..len as usize])?;
        position -= len;
    }
    Ok(sequence.fill(window).map(drop)?)
}

/// The window at a position of the cycle, by generating or unranking, whichever is quicker.
pub fn window_at(position: &Big, n: usize, k: usize) -> Result<Vec<u8>> {
    let (mut window, unranking) = (vec![0; n], cost(n, k, Task::Unrank));
    // A symbol takes about a nanosecond.
    let generating = position.to_u64().map(|at| (at, Duration::from_nanos(at)));
    match (generating, unranking) {
        (Some((at, time)), other) if other.as_ref().ok().is_none_or(|&other| time < other) => {
            let _wait = wait(time);
            generate_to(at, k, &mut window)?;
        }
        (_, time) => {
            let _wait = wait(time?);
            cycle::window_at(position, k, &mut window, &mut Big::zeros(n + 1))?;
        }
    }
    Ok(window)
}
