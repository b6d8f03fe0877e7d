//! Unpacks gzip as the `gzip` program does: one member after another, ignoring the zeros that tapes and some tools pad
//! a file with.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::GzDecoder;

/// It holds `None` once the input has ended.
pub(crate) struct GzipMembers<R>(Option<GzDecoder<BufReader<R>>>);

impl<R: Read> GzipMembers<R> {
    pub(crate) fn new(input: R) -> Self {
        Self(Some(GzDecoder::new(BufReader::with_capacity(1 << 15, input))))
    }
}

impl<R: Read> Read for GzipMembers<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            match member.read(buffer)? {
                0 if !buffer.is_empty() => {}
                length => return Ok(length),
            }
            let has_more = skip_zeros(member.get_mut())?;
            self.0 = self.0.take().filter(|_| has_more).map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
}

/// Returns whether anything follows them.
fn skip_zeros(input: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let rest = input.fill_buf()?;
        match rest.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!rest.is_empty()),
            zeros => input.consume(zeros),
        }
    }
}
