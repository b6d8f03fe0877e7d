//! The sample data sets, and how they are downloaded.

use gloo::net::http::Request;
use js_sys::{Array, Uint8Array};
use leptos::prelude::ArcRwSignal;
use web_sys::File;

use super::data_source::DataSource;
use crate::io::permalink::{CommunityChoices, DataLocation, PathChoices, UserChoices};
use crate::network::Binning;

/// A data set that ships with the app, and the query and settings that it opens with.
pub(crate) struct SampleDataset {
    pub(crate) title: &'static str,
    pub(crate) file: &'static str,
    credit: &'static str,
    /// What one time step is called, if the times are not clock times.
    unit: Option<&'static str>,
    width: &'static str,
    skip_empty: bool,
    query: &'static [&'static str],
    window: usize,
    adapts: bool,
    opening_window: usize,
    /// A source and a target with several paths between them. With `None`, the worker suggests a pair.
    ends: Option<[&'static str; 2]>,
}

/// The page opens on the first sample, which is a project file so that the lean worker can read it.
pub(crate) static SAMPLES: [SampleDataset; 4] = [
    SampleDataset {
        title: "Romeo and Juliet",
        file: "romeo-and-juliet.throughline",
        credit: "From Shakespeare's play. Two named characters are in contact in a scene if one speaks straight after the other. \
                 Their groups are model-labelled.",
        unit: Some("scene"),
        width: "1",
        skip_empty: false,
        query: &["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"],
        window: 6,
        adapts: true,
        opening_window: 3,
        ends: Some(["Benvolio", "Paris"]),
    },
    SampleDataset {
        title: "Six vertices, three moments",
        file: "six-vertices.csv",
        credit: "The running example of Tsalouchidou, Bonchi and Baeza-Yates (2020), rebuilt from the distances in their Figure 1.",
        unit: Some("moment"),
        width: "1",
        skip_empty: false,
        query: &["1", "4", "6"],
        window: 3,
        adapts: false,
        opening_window: 0,
        ends: Some(["1", "4"]),
    },
    SampleDataset {
        title: "Primary school",
        file: "primary-school.tsv.gz",
        credit: "Face-to-face contacts over two days at a school in Lyon, collected by SocioPatterns (Stehlé et al., PLoS ONE 2011; \
                 Gemmetto et al., BMC Infectious Diseases 2014). CC BY-NC-SA: for non-commercial use.",
        unit: None,
        width: "1h",
        skip_empty: true,
        // Five pupils of one class and one of another. Over lunch the paper's solver misses the best connector.
        query: &["1702", "1713", "1718", "1883", "1898", "1696"],
        window: 3,
        adapts: false,
        opening_window: 4,
        ends: None,
    },
    SampleDataset {
        title: "Hospital ward",
        file: "hospital-ward.tsv.gz",
        credit: "Contacts among the patients and staff of a ward, collected by SocioPatterns (Vanhems et al., PLoS ONE 2013). \
                 CC BY-NC-SA: for non-commercial use.",
        unit: None,
        width: "4h",
        skip_empty: false,
        // Five patients, whom the staff connect.
        query: &["1332", "1352", "1362", "1365", "1393"],
        window: 3,
        adapts: false,
        opening_window: 4,
        ends: None,
    },
];

impl SampleDataset {
    /// The sample's name in permalinks.
    pub(crate) fn name(&self) -> &'static str {
        self.file.split_once('.').map_or(self.file, |(name, _)| name)
    }

    pub(crate) async fn fetch(&'static self) -> Result<DataSource, String> {
        Ok(DataSource {
            data: ArcRwSignal::new(DataLocation::Sample(self.name().to_owned())),
            title: self.title.to_owned(),
            credit: Some(self.credit.to_owned()),
            skips_importer: self.file.ends_with(".throughline"),
            binning: Binning { width: self.width.parse().ok(), skip_empty: self.skip_empty, ..Binning::default() },
            unit: self.unit,
            choices: Some(UserChoices {
                adapts: self.adapts,
                community: CommunityChoices { window: Some(self.opening_window), ..CommunityChoices::default() },
                paths: PathChoices {
                    ends: self.ends.map_or([None, None], |ends| ends.map(|end| Some(end.to_owned()))),
                    ..PathChoices::default()
                },
                ..UserChoices::new(self.query, self.window)
            }),
            ..DataSource::new(vec![self.download(self.file).await?])
        })
    }

    async fn download(&self, name: &str) -> Result<File, String> {
        let failed =
            || format!("The sample {} could not be downloaded. Check your connection and choose it again", self.title);
        let response = Request::get(&format!("./samples/{name}")).send().await.map_err(|_| failed())?;
        if response.status() == 404 {
            return Err(format!(
                "This copy of Throughline does not include the sample {}. Choose another, or open a file",
                self.title
            ));
        }
        let bytes = response.binary().await.ok().filter(|_| response.ok()).ok_or_else(failed)?;
        File::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(&bytes[..])), name).map_err(|_| failed())
    }
}
