//! Runs the engine's jobs on the main thread in slices short enough that typing never stalls.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsValue;
use web_sys::{MessageChannel, Performance};
use yew::prelude::*;

use crate::engine::Job;

const SLICE_MS: f64 = 8.0;
const PROGRESS_EVERY_MS: f64 = 100.0;

/// Work that is done a short step at a time.
pub trait Work: 'static {
    type Output: 'static;

    /// Gives the result once; there are no steps after that.
    fn step(&mut self) -> Option<Self::Output>;

    /// From 0 to 1.
    fn progress(&self) -> f64;
}

impl<T: 'static> Work for Job<T> {
    type Output = T;

    fn step(&mut self) -> Option<T> {
        self.step()
    }

    fn progress(&self) -> f64 {
        self.progress()
    }
}

thread_local! {
    static CLOCK: Option<Performance> = gloo::utils::window().performance();
}

fn now_ms() -> f64 {
    CLOCK.with(|clock| clock.as_ref().map_or_else(js_sys::Date::now, Performance::now))
}

fn work<W: Work>(job: &mut W, slice_ms: f64) -> Option<W::Output> {
    let end = now_ms() + slice_ms;
    loop {
        let result = job.step();
        if result.is_some() || now_ms() >= end {
            return result;
        }
    }
}

/// Work in progress. Dropping it cancels the work.
#[must_use]
#[derive(Default)]
pub struct Task {
    _pump: Option<Rc<Pump>>,
}

/// Calls `slice` in one browser task after another until it returns true.
struct Pump {
    slice: RefCell<Box<dyn FnMut() -> bool>>,
    /// Messages, unlike nested timers, are not held back by 4 ms each.
    channel: Option<(MessageChannel, EventListener)>,
    timer: RefCell<Option<Timeout>>,
}

impl Pump {
    fn start(slice: Box<dyn FnMut() -> bool>) -> Task {
        let pump = Rc::new_cyclic(|pump: &std::rc::Weak<Self>| {
            let pump = pump.clone();
            let channel = MessageChannel::new().ok().map(|channel| {
                let port = channel.port1();
                port.start();
                (channel, EventListener::new(&port, "message", move |_| Self::turn(pump.upgrade())))
            });
            Self { slice: RefCell::new(slice), channel, timer: RefCell::default() }
        });
        pump.wake();
        Task { _pump: Some(pump) }
    }

    fn turn(pump: Option<Rc<Self>>) {
        if let Some(pump) = pump
            && !(pump.slice.borrow_mut())()
        {
            pump.wake();
        }
    }

    fn wake(self: &Rc<Self>) {
        let posted = self.channel.as_ref().map(|(channel, _)| channel.port2().post_message(&JsValue::NULL));
        if !matches!(posted, Some(Ok(()))) {
            let pump = Rc::downgrade(self);
            self.timer.replace(Some(Timeout::new(0, move || Self::turn(pump.upgrade()))));
        }
    }
}

impl Drop for Pump {
    fn drop(&mut self) {
        // A started port is never collected until it is closed.
        if let Some((channel, _)) = &self.channel {
            channel.port1().close();
        }
    }
}

/// The first slice runs at once, so `on_done` may be called before this returns.
pub fn run<W: Work>(
    mut job: W,
    first_slice_ms: f64,
    on_progress: impl Fn(f64) + 'static,
    on_done: impl FnOnce(W::Output) + 'static,
) -> Task {
    if let Some(result) = work(&mut job, first_slice_ms) {
        on_done(result);
        return Task::default();
    }
    let mut on_done = Some(on_done);
    let mut reported = now_ms();
    Pump::start(Box::new(move || {
        if let Some(result) = work(&mut job, SLICE_MS) {
            if let Some(on_done) = on_done.take() {
                on_done(result);
            }
            return true;
        }
        if now_ms() - reported >= PROGRESS_EVERY_MS {
            reported = now_ms();
            on_progress(job.progress());
        }
        false
    }))
}

pub enum Progress<T> {
    /// There is no job.
    Idle,
    /// From 0 to 1.
    Working(f64),
    Done(Rc<T>),
}

impl<T> Progress<T> {
    pub fn share(&self) -> f64 {
        match self {
            Self::Idle => 0.0,
            Self::Working(share) => *share,
            Self::Done(_) => 1.0,
        }
    }

    pub fn done(&self) -> Option<Rc<T>> {
        match self {
            Self::Done(result) => Some(result.clone()),
            _ => None,
        }
    }
}

impl<T> Clone for Progress<T> {
    fn clone(&self) -> Self {
        match self {
            Self::Idle => Self::Idle,
            Self::Working(share) => Self::Working(*share),
            Self::Done(result) => Self::Done(result.clone()),
        }
    }
}

/// The state of the job for `deps`, never of an earlier one. A job that ends within its first slice is done in
/// the same render that started it.
#[hook]
pub fn use_job<D, W, F>(deps: D, first_slice_ms: f64, start: F) -> Progress<W::Output>
where
    D: PartialEq + 'static,
    W: Work,
    F: FnOnce(&D) -> Option<W>,
{
    let redraw = use_force_update();
    let running = use_memo(deps, |deps| {
        let state = Rc::new(RefCell::new(Progress::Idle));
        let task = start(deps).map(|job| {
            state.replace(Progress::Working(0.0));
            let rendering = Rc::new(Cell::new(true));
            let publish = {
                let (state, rendering) = (state.clone(), rendering.clone());
                move |progress| {
                    state.replace(progress);
                    if !rendering.get() {
                        redraw.force_update();
                    }
                }
            };
            let finish = publish.clone();
            let task = run(
                job,
                first_slice_ms,
                move |share| publish(Progress::Working(share)),
                move |result| finish(Progress::Done(Rc::new(result))),
            );
            rendering.set(false);
            task
        });
        (state, task)
    });
    running.0.borrow().clone()
}
